import { clamp } from './clamp';
import { Hull } from './hull';
import type { Points } from './points';
import type { Platform } from '../problem';

type SpendBounds = Pick<Platform, 'minSpend' | 'maxSpend'>;

const UNBOUNDED = { minSpend: 0, maxSpend: Infinity };

/**
 * The most value that mixing a platform's points gives for each cost it may have. The platform
 * starts at its floor, the outcome at its minimum spend, and may then buy edges one after another.
 */
export class Envelope {
  readonly hull: Hull;
  /** The edges on offer go from `first` to before `end`: those that rise within the spend bounds. */
  first = 0;
  end = 0;
  /** False if no point costs as much as the minimum spend. */
  hasFloor = false;
  private readonly bounds: Required<SpendBounds> | undefined;

  constructor(expectedPoints: number, { minSpend = 0, maxSpend = Infinity }: SpendBounds = {}) {
    this.hull = new Hull(expectedPoints);
    this.bounds = minSpend > 0 || maxSpend < Infinity ? { minSpend, maxSpend } : undefined;
  }

  static of(points: Points): Envelope {
    const envelope = new Envelope(points.last + 1);
    envelope.fit(points);
    return envelope;
  }

  /** Makes this the envelope of other points. See `Hull.fit`. */
  fit(points: Points, ray?: number): void {
    const { hull } = this;
    const { minSpend, maxSpend } = this.bounds ?? UNBOUNDED;
    hull.fit(points, ray);
    const first = hull.cornerAt(minSpend);
    let end = minSpend < maxSpend ? hull.last : first;
    while (end > first && !(hull.slope(end - 1) > 0 && hull.cost(end - 1) < maxSpend)) end--;
    this.first = first;
    this.end = end;
    this.hasFloor = minSpend <= hull.cost(hull.last);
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
