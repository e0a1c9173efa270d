/** A smooth curve through the costs or the values of a platform's points. */
import type { Points } from '../../plan/points';
import { bendOf, ease } from './easing';

/** Between levels this many times apart, an amount is taken to be a power of the level. */
const WIDE = 8;

/** The amount at a level that lies between point `from` and the next. */
export function amountAt(points: Points, column: number, from: number, level: number): number {
  const low = points.level(from);
  const high = points.level(from + 1);
  const start = points.cell(from, column);
  const end = points.cell(from + 1, column);
  if (start >= end) return start;
  if (start > 0 && high > WIDE * low) {
    return start * (end / start) ** (Math.log(level / low) / Math.log(high / low));
  }
  const leaving = bendOf(points, column, from, from - 1);
  const arriving = bendOf(points, column, from, from + 1);
  return start + ease((level - low) / (high - low), leaving, arriving) * (end - start);
}

/** The level at which an amount is passed, which is below the last point's. */
export function levelOf(points: Points, column: number, amount: number): number {
  const from = points.lastAtMost(column, amount);
  const t = Math.max(amount - points.cell(from, column), 0) / points.rise(from, column);
  const leaving = bendOf(points, column, from, from - 1);
  const arriving = bendOf(points, column, from, from + 1);
  return points.level(from) + ease(t, 1 / leaving, 1 / arriving) * points.width(from);
}
