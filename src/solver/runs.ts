import type { Point } from './envelope';
import type { Measurement } from './problem';
import { roundingOf } from './shape';

/**
 * A run of unmeasured levels, as its optimistic point: each of its levels lies on or below the
 * lines from that point to the run's measured neighbours.
 */
export interface Run extends Point {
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
 * The runs that may hide a level above the chord of their neighbours.
 *
 * On a concave curve, value rises after a level no faster than along any chord that ends there,
 * and before it no slower than along any that starts there. The optimistic point is where those
 * two lines meet. A merely monotone curve has a vertical and a level line in their place.
 */
export function openRuns(
  points: readonly Measurement[],
  levels: number,
  assumptions: Assumptions,
): Run[] {
  const runs: Run[] = [];
  const top = points[points.length - 1];
  for (let index = 0; index < points.length; index++) {
    const below = points[index];
    const above = points.at(index + 1);
    if ((above?.level ?? levels + 1) === below.level + 1) continue;
    if (above && (above.cost <= below.cost || above.value <= below.value)) continue;

    const noise = Math.min(assumptions.noise, roundingOf((above ?? below).value, top.value));
    const steepest = slopeLimit(points, index, -1, assumptions, noise);
    if (above === undefined) {
      runs.push({ cost: Infinity, value: Infinity, ray: steepest, below, above });
    } else {
      const flattest = slopeLimit(points, index + 1, 1, assumptions, noise);
      const run = runBetween(below, above, steepest, flattest, noise);
      if (run) runs.push(run);
    }
  }
  return runs.slice(); // Without the spare room.
}

function runBetween(
  below: Measurement,
  above: Measurement,
  steepest: number,
  flattest: number,
  noise: number,
): Run | undefined {
  const width = above.cost - below.cost;
  const rise = above.value - below.value;
  const chord = rise / width;
  if (steepest <= chord || flattest >= chord) return undefined;
  const along = (rise - flattest * width) / (steepest - flattest);
  const value = above.value - flattest * (width - along) - NOISE_ALLOWANCE * noise;
  if (value <= below.value + chord * along) return undefined;
  return { cost: below.cost + along, value, ray: undefined, below, above };
}

/**
 * The most that the curve can rise after `points[index]`, from the chords below it (`side` −1), or
 * the least that it can rise before, from those above (`side` 1). Exact answers make the nearest
 * chord the best; with noise a longer one may be.
 */
function slopeLimit(
  points: readonly Measurement[],
  index: number,
  side: -1 | 1,
  { isConcave, useMarginals }: Assumptions,
  noise: number,
): number {
  let limit = side < 0 ? Infinity : 0;
  if (!isConcave) return limit;
  const point = points[index];
  for (let at = index + side; at >= 0 && at < points.length; at += side) {
    const width = Math.abs(points[at].cost - point.cost);
    if (width <= point.cost * SHORTEST_CHORD) continue;
    const slope = (Math.abs(points[at].value - point.value) - side * 2 * noise) / width;
    if (side * (slope - limit) > 0) limit = slope;
    else if (slope > 0) break;
    if (noise === 0) break;
  }
  // Free value has a marginal cost of 0, which limits nothing.
  if (!useMarginals || !point.marginalCost) return limit;
  return side < 0
    ? Math.min(limit, 1 / point.marginalCost)
    : Math.max(limit, 1 / point.marginalCost);
}
