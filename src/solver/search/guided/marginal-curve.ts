import type { Measurement } from '../../problem';
import { clamp, Readings } from './readings';

/**
 * How marginal cost grows with the level, until answers say otherwise. The power is 1 in a
 * second-price auction with evenly spaced bids, and more where the bids are spaced geometrically.
 */
const USUAL_POWER = 1.5;
/** A power seen over this many levels counts as much as the usual one. */
const CONVINCING_SPAN = 20;

/**
 * Readings of the square root of marginal cost against level; step k lies at k − ½. Marginal cost
 * grows linearly on some ladders and exponentially on others, and the root suits both.
 *
 * Each chord's slope is the mean marginal cost of its steps, weighted by their value. So it is read
 * at the chord's centre of value.
 */
export function marginalCurve(
  points: readonly Measurement[],
  useMarginals: boolean,
  top: number,
): Readings {
  const levels = [0];
  const amounts = [0];
  const read = (level: number, marginalCost: number): void => {
    if (!(marginalCost > 0 && marginalCost < Infinity) || level <= levels[levels.length - 1])
      return;
    levels.push(level);
    amounts.push(Math.max(Math.sqrt(marginalCost), amounts[amounts.length - 1]));
  };
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1];
    const to = points[index];
    const width = to.level - from.level;
    const reported = useMarginals ? to.marginalCost : undefined;
    if (reported === undefined || width > 1) {
      read(
        from.level + centreOfValue(points, index - 1) * width,
        (to.cost - from.cost) / (to.value - from.value),
      );
    }
    if (reported !== undefined) read(to.level - 0.5, reported);
  }
  if (levels.length === 1) return new Readings(levels, amounts);

  // Above the readings it goes on as a power of the level.
  const power = growthPower(levels, amounts);
  const last = levels.length - 1;
  for (let level = levels[last]; level < top;) {
    level = Math.min(level * 4, top);
    levels.push(level);
    amounts.push(amounts[last] * (level / levels[last]) ** (power / 2));
  }
  return new Readings(levels, amounts);
}

/** The power of the level that marginal cost grows with at the last reading. */
function growthPower(levels: readonly number[], roots: readonly number[]): number {
  const last = levels.length - 1;
  if (last < 2) return USUAL_POWER;
  let earlier = last - 1;
  while (earlier > 1 && levels[earlier] > 0.9 * levels[last]) earlier--;
  const seen =
    (2 * Math.log(roots[last] / roots[earlier])) / Math.log(levels[last] / levels[earlier]);
  const span = levels[last] - levels[earlier];
  return clamp(USUAL_POWER + ((seen - USUAL_POWER) * span) / (span + CONVINCING_SPAN), 0.3, 4);
}

/**
 * How far along the chord from `points[index]` to the next its centre of value lies, from 0 to 1.
 * Value per level is taken to change exponentially, at the rate that the stretches either side show.
 */
function centreOfValue(points: readonly Measurement[], index: number): number {
  const from = points[index];
  const to = points[index + 1];
  const width = to.level - from.level;
  const density = (to.value - from.value) / width;
  if (width === 1 || density <= 0) return 0.5;

  let rate = 0;
  let weights = 0;
  for (let side = -1; side <= 1; side += 2) {
    const edge = side < 0 ? from : to;
    const at = side < 0 ? index - 1 : index + 2;
    if (at < 0 || at >= points.length) continue;
    const stretch = Math.abs(points[at].level - edge.level);
    const stretchDensity = Math.abs(points[at].value - edge.value) / stretch;
    if (stretchDensity === 0) continue;
    const distance = (stretch + width) / 2;
    // The density of a level or two is mostly chance.
    const trust = stretch / (stretch + 4);
    rate += (trust * side * Math.log(stretchDensity / density)) / distance ** 2;
    weights += 1 / distance;
  }
  const growth = weights > 0 ? (rate / weights) * width : 0;
  return Math.abs(growth) > 1e-3 ? 1 / (1 - Math.exp(-growth)) - 1 / growth : 0.5;
}
