import { Points, USUAL_POINTS } from '../plan/points';
import type { Measurement, Platform } from '../problem';
import { Survey } from '../proof/survey';

/** A longer list is not moved up for each new measurement, but merged when it is next read. */
const SHORT_LIST = 128;

/** One platform's levels, and what is measured of them. Its size follows the measurements. */
export class Ladder {
  /** How many measurements there are, without level 0, and how many came with a marginal cost. */
  count = 0;
  marginalCount = 0;
  private readonly sorted = new Points(USUAL_POINTS);
  private unsorted: Map<number, Measurement> | undefined;
  private readonly ownSurvey: Survey;
  private isSurveyed = false;

  /** `rank` is the platform's place in the order of ids, which breaks ties. */
  constructor(
    readonly platform: Platform,
    readonly rank: number,
  ) {
    this.sorted.push(0, 0, 0);
    this.ownSurvey = new Survey(this.sorted, platform);
  }

  /** ⌈log2(n + 1)⌉: how often the levels 0..n can be halved. */
  get halvings(): number {
    return 32 - Math.clz32(this.platform.levels);
  }

  has(level: number): boolean {
    const { sorted, unsorted } = this;
    return sorted.level(sorted.indexAt(level)) === level || unsorted?.has(level) === true;
  }

  /** The measurement of a level that has one. */
  at(level: number): Measurement {
    const { sorted, unsorted } = this;
    const index = sorted.indexAt(level);
    const measurement = sorted.level(index) === level ? sorted.at(index) : unsorted?.get(level);
    if (!measurement) throw new Error(`level ${level} was read before it was measured`);
    return measurement;
  }

  /** Takes the measurement of a level that has none. */
  add({ level, cost, value, marginalCost }: Measurement): void {
    // Adding 0 turns −0 into 0.
    const measurement = { level, cost: cost + 0, value: value + 0, marginalCost };
    if (++this.count < SHORT_LIST) this.sorted.merge([measurement]);
    else (this.unsorted ??= new Map()).set(level, measurement);
    if (marginalCost !== undefined) this.marginalCount++;
    this.isSurveyed = false;
  }

  /** The measurements, from level 0. */
  get points(): Points {
    this.sortIn();
    return this.sorted;
  }

  get survey(): Survey {
    if (!this.isSurveyed) {
      this.sortIn();
      this.ownSurvey.renew();
      this.isSurveyed = true;
    }
    return this.ownSurvey;
  }

  bidAt(level: number): number | undefined {
    return level > 0 ? this.platform.bids?.at(level - 1) : undefined;
  }

  private sortIn(): void {
    if (!this.unsorted) return;
    this.sorted.merge([...this.unsorted.values()].sort((a, b) => a.level - b.level));
    this.unsorted = undefined;
  }
}
