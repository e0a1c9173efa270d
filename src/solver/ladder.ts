import type { Measurement, Platform } from './problem';
import { surveyOf } from './survey';
import type { Survey } from './survey';

const NO_BID: Measurement = { level: 0, cost: 0, value: 0, marginalCost: undefined };

/** One platform's levels, and what is measured of them. Its size follows the measurements. */
export class Ladder {
  private readonly byLevel = new Map<number, Measurement>([[0, NO_BID]]);
  private sorted: readonly Measurement[] = [NO_BID];
  private unsorted: Measurement[] = [];
  private cachedSurvey: Survey | undefined;

  /** `rank` is the platform's place in the order of ids, which breaks ties. */
  constructor(
    readonly platform: Platform,
    readonly rank: number,
  ) {}

  has(level: number): boolean {
    return this.byLevel.has(level);
  }

  /** The measurement of a level that has one. */
  at(level: number): Measurement {
    const measurement = this.byLevel.get(level);
    if (!measurement) throw new Error(`level ${level} was read before it was measured`);
    return measurement;
  }

  add({ level, cost, value, marginalCost }: Measurement): void {
    // Adding 0 turns −0 into 0.
    const measurement = { level, cost: cost + 0, value: value + 0, marginalCost };
    this.byLevel.set(level, measurement);
    this.unsorted.push(measurement);
    this.cachedSurvey = undefined;
  }

  /** The measurements in order of level, from level 0. */
  get points(): readonly Measurement[] {
    if (this.unsorted.length > 0) {
      this.sorted = this.unsorted.length > 2 ? this.sortAll() : this.insertEach();
      this.unsorted = [];
    }
    return this.sorted;
  }

  get survey(): Survey {
    return (this.cachedSurvey ??= surveyOf(this.points, this.platform));
  }

  /** For a ladder that waits for an answer, which will outdate its survey. */
  dropSurvey(): void {
    this.cachedSurvey = undefined;
  }

  bidAt(level: number): number | undefined {
    return level > 0 ? this.platform.bids?.at(level - 1) : undefined;
  }

  private sortAll(): Measurement[] {
    return this.sorted.concat(this.unsorted).sort((a, b) => a.level - b.level);
  }

  private insertEach(): readonly Measurement[] {
    return this.unsorted.reduce<readonly Measurement[]>((points, point) => {
      const before = points.findLastIndex(({ level }) => level < point.level);
      return points.toSpliced(before + 1, 0, point);
    }, this.sorted);
  }
}
