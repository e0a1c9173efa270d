/** A smooth curve through the costs or the values of a platform's points. */
import type { Points } from '../../../measured/points';
import { INTERPOLATION } from '../tuning';
import { bendsOf, ease } from './easing';

/** The amount at a level that lies between point `from` and the next. */
export function amountAt(
  points: Points,
  key: 'cost' | 'value',
  from: number,
  level: number,
): number {
  const { level: low, [key]: start } = points[from];
  const { level: high, [key]: end } = points[from + 1];
  if (start >= end) return start;
  if (start > 0 && high > INTERPOLATION.powerLawRatio * low) {
    return start * (end / start) ** (Math.log(level / low) / Math.log(high / low));
  }
  return start + ease((level - low) / (high - low), bendsOf(points, key, from)) * (end - start);
}
