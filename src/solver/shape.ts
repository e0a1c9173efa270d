import { cornerAt, valueAt } from './envelope';
import { DOUBLE_ROUNDING } from './limits';
import type { Measurement } from './problem';

/** What a platform's measurements say against the shapes that a proof can use. */
export interface Flaws {
  /** Two levels between which cost or value falls. */
  readonly fall?: readonly number[];
  /** A level that lies below the chord of two others, between those two. */
  readonly dent?: readonly number[];
  /** A level whose marginal cost cannot be that of a concave curve through its neighbours. */
  readonly badMarginal?: number;
  /** The depth, in value, of the deepest dent that is only rounding. */
  readonly noise: number;
}

/** Covers float32 exports (6e-8 a number), and cents on sums of a few thousand and more. */
const ROUNDING_OF_AMOUNT = 5e-6;
/** Covers cents on the small first levels of a ladder whose sums are large. */
const ROUNDING_OF_LARGEST = 1e-7;

/** How far rounding may have moved an amount, on a platform whose largest such is `largest`. */
export function roundingOf(amount: number, largest: number): number {
  return amount * ROUNDING_OF_AMOUNT + largest * ROUNDING_OF_LARGEST;
}

/** `points` are in order of level, from level 0, and `hull` is their upper hull. */
export function findFlaws(points: readonly Measurement[], hull: readonly Measurement[]): Flaws {
  const top = points[points.length - 1];
  const fall = findFall(points, top);
  if (fall) return { fall, noise: 0 };

  let noise = 0;
  let dent: number[] | undefined;
  let dentDepth = 0;
  // Free value rises straight up from level 0, which is no dent.
  for (const { level, cost, value } of points.length > hull.length ? points : []) {
    const height = cost > 0 ? valueAt(hull, cost) : value;
    const depth = height - value;
    if (depth <= height * DOUBLE_ROUNDING) continue;
    // Rounding moves a point down, or to the right, which on a steep stretch looks much deeper.
    const ofValue = roundingOf(height, top.value);
    const leftmost = Math.max(cost - roundingOf(cost, top.cost), 0);
    if (valueAt(hull, leftmost) - value <= ofValue) {
      noise = Math.max(noise, Math.min(depth, ofValue));
    } else if (depth > dentDepth) {
      dentDepth = depth;
      dent = levelsAround(hull, level, cost);
    }
  }
  return { dent, badMarginal: findBadMarginal(points, top), noise };
}

function findFall(points: readonly Measurement[], top: Measurement): number[] | undefined {
  let dearest = points[0];
  let richest = points[0];
  for (const point of points) {
    if (point.cost < dearest.cost - roundingOf(dearest.cost, top.cost)) {
      return [dearest.level, point.level];
    }
    if (point.value < richest.value - roundingOf(richest.value, top.value)) {
      return [richest.level, point.level];
    }
    if (point.cost >= dearest.cost) dearest = point;
    if (point.value >= richest.value) richest = point;
  }
  return undefined;
}

function levelsAround(hull: readonly Measurement[], level: number, cost: number): number[] {
  const corner = cornerAt(hull, cost);
  const from = hull[corner].cost < cost ? corner : corner - 1;
  return [hull[from].level, level, hull[from + 1].level];
}

/** On a concave curve, value beyond a level costs at least its marginal cost, and below it at most. */
function findBadMarginal(points: readonly Measurement[], top: Measurement): number | undefined {
  return points.find(({ cost, value, marginalCost }, index) => {
    if (marginalCost === undefined) return false;
    const contradicts = (other: Measurement | undefined): boolean =>
      other !== undefined &&
      marginalCost * (other.value - value) - (other.cost - cost) >
        roundingOf(Math.max(cost, other.cost), top.cost);
    return contradicts(points[index - 1]) || contradicts(points.at(index + 1));
  })?.level;
}
