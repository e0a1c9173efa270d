import { clamp } from './clamp';
import { Hull } from './hull';
import type { Outcome, SpendBounds } from './limits';

/**
 * The most value that mixing a platform's points gives for each cost it may have. The platform
 * starts at its floor, the outcome at its minimum spend, and may then buy edges one after another.
 */
export class Envelope<Point extends Outcome = Outcome> implements SpendBounds {
  readonly minSpend: number;
  readonly maxSpend: number;
  /** The edges on offer go from `first` to before `end`: those that rise within the spend bounds. */
  readonly first: number;
  readonly end: number;
  /** The worthless edges within the spend bounds go on to before `limit`. */
  readonly limit: number;
  /** False if no point costs as much as the minimum spend. */
  readonly hasFloor: boolean;

  constructor(
    readonly hull: Hull<Point>,
    { minSpend = 0, maxSpend = Infinity }: Partial<SpendBounds> = {},
  ) {
    const { corners, slopes, last } = hull;
    const first = hull.cornerAt(minSpend);
    let limit = minSpend < maxSpend ? last : first;
    while (limit > first && corners[limit - 1].cost >= maxSpend) limit--;
    let end = limit;
    while (end > first && !(slopes[end - 1] > 0)) end--;
    this.minSpend = minSpend;
    this.maxSpend = maxSpend;
    this.first = first;
    this.end = end;
    this.limit = limit;
    this.hasFloor = minSpend <= corners[last].cost;
  }

  /** There must be at least one point. */
  static of<Point extends Outcome>(
    points: readonly Point[],
    bounds?: Partial<SpendBounds>,
  ): Envelope<Point> {
    return new Envelope(Hull.of(points), bounds);
  }

  /** The least and the most that it can spend. */
  get reach(): SpendBounds {
    return { minSpend: this.costBefore(this.first), maxSpend: this.costBefore(this.limit) };
  }

  /** The cost once the edges before `edge` are bought. At `first` that is the floor's. */
  costBefore(edge: number): number {
    return clamp(this.hull.corners[edge].cost, this.minSpend, this.maxSpend);
  }

  valueBefore(edge: number): number {
    const corner = this.hull.corners[edge];
    const cost = this.costBefore(edge);
    return cost === corner.cost ? corner.value : this.hull.valueAt(cost);
  }

  /** The slope of the dearest edge that may be bought from `cost` or less. */
  lastSlope(cost: number): number | undefined {
    const edge = Math.min(this.hull.cornerAt(cost), this.end - 1);
    return edge >= this.first && this.costBefore(edge) <= cost ? this.hull.slopes[edge] : undefined;
  }
}
