import { clamp } from './clamp';
import type { Hull } from './hull';
import type { Platform } from './problem';

type SpendBounds = Pick<Platform, 'minSpend' | 'maxSpend'>;

/**
 * The most value that mixing a platform's points gives for each cost it may have. The platform
 * starts at its floor, the outcome at its minimum spend, and may then buy edges one after another.
 */
export class Envelope {
  /** The edges on offer go from `first` to before `end`: those that rise within the spend bounds. */
  readonly first: number;
  readonly end: number;
  /** False if no point costs as much as the minimum spend. */
  readonly hasFloor: boolean;
  private readonly bounds: Required<SpendBounds> | undefined;

  constructor(
    readonly hull: Hull,
    { minSpend = 0, maxSpend = Infinity }: SpendBounds = {},
  ) {
    const first = minSpend > 0 ? hull.cornerAt(minSpend) : 0;
    let end = minSpend < maxSpend ? hull.last : first;
    while (end > first && !(hull.slope(end - 1) > 0 && hull.cost(end - 1) < maxSpend)) end--;
    this.first = first;
    this.end = end;
    this.hasFloor = minSpend <= hull.cost(hull.last);
    this.bounds = minSpend > 0 || maxSpend < Infinity ? { minSpend, maxSpend } : undefined;
  }

  /** The cost once the edges before `edge` are bought. At `first` that is the floor's. */
  costBefore(edge: number): number {
    const { hull, bounds } = this;
    return bounds ? clamp(hull.cost(edge), bounds.minSpend, bounds.maxSpend) : hull.cost(edge);
  }

  valueBefore(edge: number): number {
    return this.bounds ? this.hull.valueAt(this.costBefore(edge)) : this.hull.value(edge);
  }

  /** The slope of the dearest edge that may be bought from `cost` or less. */
  lastSlope(cost: number): number | undefined {
    const edge = Math.min(this.hull.cornerAt(cost), this.end - 1);
    return edge >= this.first && this.costBefore(edge) <= cost ? this.hull.slope(edge) : undefined;
  }
}
