import type { Outcome } from './limits';
import type { Platform } from './problem';

/** A point of the (cost, value) plane. One at infinite cost ends a ray that rises by `ray`. */
export interface Point extends Outcome {
  readonly ray?: number;
}

type SpendBounds = Pick<Platform, 'minSpend' | 'maxSpend'>;

/** The most value that mixing a platform's points gives for each cost it may have. */
export interface Envelope<P extends Point = Point> {
  /** The corners, cheapest first. */
  readonly hull: readonly P[];
  /** The outcome at the minimum spend. Absent if no point costs that much. */
  readonly floor: Outcome | undefined;
  readonly bounds: SpendBounds;
}

export function slopeBetween(from: Point, to: Point): number {
  return to.ray ?? (to.value - from.value) / (to.cost - from.cost);
}

/** The corners of the least concave curve above the points. Of equal points the first stands. */
export function upperHull<P extends Point>(points: readonly P[]): readonly P[] {
  const ordered = inOrderOfCost(points);
  const hull: P[] = [];
  for (const point of ordered) {
    if (hull.length > 0 && point.cost === hull[hull.length - 1].cost) {
      if (point.value <= hull[hull.length - 1].value) continue;
      hull.pop();
    }
    while (hull.length > 1) {
      const last = hull[hull.length - 1];
      if (slopeBetween(hull[hull.length - 2], last) >= slopeBetween(last, point)) break;
      hull.pop();
    }
    hull.push(point);
  }
  // Hulls are kept, and a list that grew by `push` is mostly spare room.
  return hull.length === ordered.length ? ordered : hull.slice();
}

function inOrderOfCost<P extends Point>(points: readonly P[]): readonly P[] {
  for (let index = 1; index < points.length; index++) {
    if (points[index].cost < points[index - 1].cost) return points.toSorted(byCost);
  }
  return points;
}

function byCost(a: Point, b: Point): number {
  return a.cost - b.cost;
}

export function envelopeOf<P extends Point>(
  hull: readonly P[],
  bounds: SpendBounds = {},
): Envelope<P> {
  const cost = Math.max(bounds.minSpend ?? 0, hull[0].cost);
  const isReached = cost <= hull[hull.length - 1].cost;
  return { hull, floor: isReached ? { cost, value: valueAt(hull, cost) } : undefined, bounds };
}

/** The edge from a corner to the next may be bought from `fromCostOf` up to `toCostOf`, if at all. */
export function fromCostOf({ hull, bounds }: Envelope, corner: number): number {
  return Math.max(hull[corner].cost, bounds.minSpend ?? 0);
}

export function toCostOf({ hull, bounds }: Envelope, corner: number): number {
  return Math.min(hull[corner + 1].cost, bounds.maxSpend ?? Infinity);
}

/** The slope of the dearest rising edge that may be bought from `cost` or less. */
export function lastSlope(envelope: Envelope, cost: number): number | undefined {
  const { hull } = envelope;
  for (let corner = hull.length - 2; corner >= 0; corner--) {
    const fromCost = fromCostOf(envelope, corner);
    const slope = slopeBetween(hull[corner], hull[corner + 1]);
    if (slope > 0 && fromCost <= cost && fromCost < toCostOf(envelope, corner)) return slope;
  }
  return undefined;
}

/** The index of the dearest corner that costs no more than `cost`. */
export function cornerAt(hull: readonly Point[], cost: number): number {
  let low = 0;
  let high = hull.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (hull[middle].cost <= cost) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The height of a hull at a cost that it spans. */
export function valueAt(hull: readonly Point[], cost: number): number {
  const index = cornerAt(hull, cost);
  const from = hull[index];
  if (from.cost === cost) return from.value;
  const to = hull[index + 1];
  if (to.ray !== undefined) return from.value + to.ray * (cost - from.cost);
  return from.value + (to.value - from.value) * ((cost - from.cost) / (to.cost - from.cost));
}
