/** The shape of a smooth curve within one interval of rising readings. */
import { clamp } from '../../../plan/clamp';
import { INTERPOLATION } from '../tuning';

/** An amount against the level. */
type Reading<Key extends string> = Readonly<Record<Key | 'level', number>>;

/** The slopes at the two ends of an interval, each over the interval's mean slope. */
export interface Bends {
  readonly leaving: number;
  readonly arriving: number;
}

/** Those of the interval from one reading to the next, each judged by the interval beyond that end. */
export function bendsOf<Key extends string>(
  readings: readonly Reading<Key>[],
  key: Key,
  from: number,
): Bends {
  const width = readings[from + 1].level - readings[from].level;
  const rise = readings[from + 1][key] - readings[from][key];
  const bendTowards = (beyond: number): number => {
    if (beyond < 0 || beyond + 1 >= readings.length) return 1;
    const beyondRise = readings[beyond + 1][key] - readings[beyond][key];
    if (beyondRise <= 0) return 1;
    const beyondWidth = readings[beyond + 1].level - readings[beyond].level;
    const ratio = (beyondRise * width) / (beyondWidth * rise);
    // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
    const weight = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 1));
    return clamp(ratio ** weight, 1 / INTERPOLATION.maxBend, INTERPOLATION.maxBend);
  };
  return { leaving: bendTowards(from - 1), arriving: bendTowards(from + 1) };
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
export function ease(t: number, { leaving, arriving }: Bends): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
}

/** The level at which an amount is passed, between one reading and the next. */
export function easedLevel<Key extends string>(
  readings: readonly Reading<Key>[],
  key: Key,
  from: number,
  amount: number,
): number {
  const [low, high] = [readings[from], readings[from + 1]];
  const t = Math.max(amount - low[key], 0) / (high[key] - low[key]);
  const { leaving, arriving } = bendsOf(readings, key, from);
  const eased = ease(t, { leaving: 1 / leaving, arriving: 1 / arriving });
  return low.level + eased * (high.level - low.level);
}
