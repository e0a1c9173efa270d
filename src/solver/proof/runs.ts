import type { Outcome } from '../plan/limits';
import type { Points } from '../plan/points';
import type { Measurement } from '../problem';
import { roundingOf } from '../measured/shape';

/**
 * The optimistic point of a run: each of its levels lies on or below the lines from that point to
 * the run's measured neighbours. At the top of a ladder it is the infinite end of a ray.
 */
export class Peak implements Outcome {
  cost = NaN;
  value = NaN;
  /** The ray's slope; 0 for a peak that ends none. */
  ray = 0;
}

/** A run of unmeasured levels. */
export interface Run {
  readonly peak: Readonly<Peak>;
  /** The measured neighbours; the run at the top of the ladder has none above. */
  readonly below: Measurement;
  readonly above: Measurement | undefined;
}

/** What the proof may assume of a platform. */
export interface Assumptions {
  readonly isConcave: boolean;
  readonly useMarginals: boolean;
  /** How far rounding has been seen to move a value. */
  readonly noise: number;
}

/** Optimism of up to this many times the noise is itself noise, which no query would remove. */
export const NOISE_ALLOWANCE = 4;

/** A chord shorter than this share of its end has a slope that is mostly the rounding of doubles. */
const SHORTEST_CHORD = 1e-7;

/**
 * Whether the run after a point may hide a level above the chord of its neighbours. If so, `peak`
 * is moved to that run's.
 *
 * On a concave curve, value rises after a level no faster than along any chord that ends there,
 * and before it no slower than along any that starts there. The peak is where those two lines
 * meet. A merely monotone curve has a vertical and a level line in their place.
 */
export function findPeak(
  peak: Peak,
  points: Points,
  below: number,
  levels: number,
  assumptions: Assumptions,
): boolean {
  if (below === points.last) {
    if (points.level(below) === levels) return false;
    peak.cost = peak.value = Infinity;
    peak.ray = slopeLimit(points, below, -1, assumptions, noiseAt(points, below, assumptions));
    return true;
  }
  const above = below + 1;
  const width = points.cost(above) - points.cost(below);
  const rise = points.value(above) - points.value(below);
  if (points.level(above) === points.level(below) + 1 || width <= 0 || rise <= 0) return false;

  const noise = noiseAt(points, above, assumptions);
  const steepest = slopeLimit(points, below, -1, assumptions, noise);
  const flattest = slopeLimit(points, above, 1, assumptions, noise);
  const chord = rise / width;
  if (steepest <= chord || flattest >= chord) return false;
  const along = (rise - flattest * width) / (steepest - flattest);
  const value = points.value(above) - flattest * (width - along) - NOISE_ALLOWANCE * noise;
  if (value <= points.value(below) + chord * along) return false;
  peak.cost = points.cost(below) + along;
  peak.value = value;
  peak.ray = 0;
  return true;
}

function noiseAt(points: Points, index: number, { noise }: Assumptions): number {
  return noise && Math.min(noise, roundingOf(points.value(index), points.value(points.last)));
}

/**
 * The most that the curve can rise after a point, from the chords below it (`side` −1), or the
 * least that it can rise before, from those above (`side` 1). Exact answers make the nearest chord
 * the best; with noise a longer one may be.
 */
function slopeLimit(
  points: Points,
  index: number,
  side: -1 | 1,
  { isConcave, useMarginals }: Assumptions,
  noise: number,
): number {
  let limit = side < 0 ? Infinity : 0;
  if (!isConcave) return limit;
  const cost = points.cost(index);
  for (let at = index + side; at >= 0 && at <= points.last; at += side) {
    const width = Math.abs(points.cost(at) - cost);
    if (width <= cost * SHORTEST_CHORD) continue;
    const slope = (Math.abs(points.value(at) - points.value(index)) - side * 2 * noise) / width;
    if (side * (slope - limit) > 0) limit = slope;
    else if (slope > 0) break;
    if (noise === 0) break;
  }
  // Free value has a marginal cost of 0, which limits nothing.
  const marginalCost = useMarginals ? points.marginalCost(index) : undefined;
  if (!marginalCost) return limit;
  return side < 0 ? Math.min(limit, 1 / marginalCost) : Math.max(limit, 1 / marginalCost);
}
