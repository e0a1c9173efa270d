/** How much busier each day of the week is than the mean day. */
import { meanOf, sumOf } from '../arithmetic';
import { COST } from '../tuning';

export interface Weekdays {
  /** One for each weekday, with a mean of 1. */
  readonly factors: readonly number[];
  /** The variance of a new day's error over that of the days that the factors were fitted to. */
  readonly overfit: number;
}

export const EVEN_WEEK: Weekdays = { factors: [1, 1, 1, 1, 1, 1, 1], overfit: 1 };

/** A weekday on which nothing is spent keeps this factor, so that it can be divided by. */
const LEAST_FACTOR = 0.01;

export function factorOn(weekdays: Weekdays, day: number): number {
  return weekdays.factors[weekdayOf(day)];
}

/**
 * Compares each day with the week around it, and keeps as much of the pattern as stands out from
 * the noise.
 */
export function weekdaysOf(days: readonly { day: number; amount: number }[]): Weekdays {
  const ratios = EVEN_WEEK.factors.map((): number[] => []);
  days.forEach(({ day, amount }, index) => {
    const first = Math.max(0, Math.min(index - 3, days.length - 7));
    const usual = meanOf(days.slice(first, first + 7), (near) => near.amount);
    if (usual) ratios[weekdayOf(day)].push(amount / usual);
  });
  const seen = ratios.filter(({ length }) => length > 0);
  const count = sumOf(seen, ({ length }) => length);
  if (count < 2 * seen.length || count === 0) return EVEN_WEEK;

  const means = ratios.map((list) => meanOf(list, (ratio) => ratio) ?? 1);
  const within =
    sumOf(ratios, (list, weekday) => sumOf(list, (ratio) => (ratio - means[weekday]) ** 2)) /
    (count - seen.length);
  const between =
    sumOf(means, (mean) => (mean - 1) ** 2) / seen.length - (within * seen.length) / count;
  const variance = Math.max(between, COST.weekdaySpread ** 2);
  const trustIn = (days: number): number =>
    days === 0 ? 0 : variance / (variance + within / days);
  const factors = ratios.map(({ length }, weekday) =>
    Math.max(1 + trustIn(length) * (means[weekday] - 1), LEAST_FACTOR),
  );
  const leverage = (trustIn(count / seen.length) * seen.length) / count;
  const mean = sumOf(factors, (factor) => factor) / 7;
  return {
    factors: factors.map((factor) => factor / mean),
    overfit: (1 + leverage) / (1 - leverage),
  };
}

function weekdayOf(day: number): number {
  return ((day % 7) + 7) % 7;
}
