import type { Outcome } from './limits';
import { lastAtMost } from './sorted';

/**
 * The least concave curve above some points. Its corners are numbered from the cheapest, and edge k
 * goes from corner k to the next. Invariant: no edge is steeper than the one before.
 */
export class Hull<Point extends Outcome = Outcome> {
  private constructor(
    readonly corners: readonly Point[],
    /** Each edge's value per unit of cost. */
    readonly slopes: readonly number[],
  ) {}

  /** Of equal points, the first stands. One at infinite cost ends a ray whose slope is `ray`. */
  static of<Point extends Outcome>(points: readonly Point[], ray = 0): Hull<Point> {
    const corners: Point[] = [];
    const slopes: number[] = [];
    const dropLast = (): void => void (corners.pop(), slopes.pop());
    for (const point of cheapestFirst(points)) {
      const last = corners.at(-1);
      if (last?.cost === point.cost) {
        if (point.value <= last.value) continue;
        dropLast();
      }
      while (corners.length > 0) {
        const from = corners[corners.length - 1];
        const slope =
          point.cost < Infinity ? (point.value - from.value) / (point.cost - from.cost) : ray;
        if (slopes.length === 0 || slopes[slopes.length - 1] >= slope) {
          slopes.push(slope);
          break;
        }
        dropLast();
      }
      corners.push(point);
    }
    // Copies take less memory than lists that have grown, and a session holds many hulls.
    return new Hull(corners.slice(), slopes.slice());
  }

  /** The number of the dearest corner, which is also the count of edges. */
  get last(): number {
    return this.slopes.length;
  }

  /** The dearest corner that costs no more than `cost`, or else the first. */
  cornerAt(cost: number): number {
    return lastAtMost(this.corners, (corner) => corner.cost, cost);
  }

  /** The height at a cost that the hull spans. */
  valueAt(cost: number): number {
    const corner = this.cornerAt(cost);
    const from = this.corners[corner];
    if (from.cost === cost || corner === this.last) return from.value;
    const to = this.corners[corner + 1];
    const along = cost - from.cost;
    if (to.cost === Infinity) return from.value + this.slopes[corner] * along;
    return from.value + (to.value - from.value) * (along / (to.cost - from.cost));
  }
}

function cheapestFirst<Point extends Outcome>(points: readonly Point[]): readonly Point[] {
  const isSorted = points.every(({ cost }, index) => index === 0 || points[index - 1].cost <= cost);
  return isSorted ? points : points.toSorted((a, b) => a.cost - b.cost);
}
