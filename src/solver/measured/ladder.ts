import type { Measurement, Platform } from '../problem';
import { indexAt, type Points } from './points';

const NO_BID: Measurement = { level: 0, cost: 0, value: 0, marginalCost: undefined };

/** One platform's levels, and what is measured of them. Its size follows the measurements. */
export class Ladder {
  /** How many measurements there are, without level 0, and how many came with a marginal cost. */
  count = 0;
  marginalCount = 0;
  readonly levels: number;
  readonly prediction: number | undefined;
  private sorted: Points = [NO_BID];
  /** Sorted in when the points are next read, so that many answers in a row take linear time. */
  private unsorted: Map<number, Measurement> | undefined;

  /** `rank` is the platform's place in the order of ids, which breaks ties. */
  constructor(
    readonly platform: Platform,
    readonly rank: number,
  ) {
    this.levels = platform.levels;
    this.prediction = platform.prediction;
  }

  /** ⌈log2(n + 1)⌉: how often the levels 0..n can be halved. */
  get halvings(): number {
    return 32 - Math.clz32(this.levels);
  }

  /** The measurements as they are now. A later one makes a new list, and leaves this as it is. */
  get points(): Points {
    if (this.unsorted) {
      this.sorted = [...this.sorted, ...this.unsorted.values()].sort((a, b) => a.level - b.level);
      this.unsorted = undefined;
    }
    return this.sorted;
  }

  has(level: number): boolean {
    return this.find(level) !== undefined;
  }

  /** The measurement of a level that has one. */
  at(level: number): Measurement {
    const measurement = this.find(level);
    if (!measurement) throw new Error(`level ${level} was read before it was measured`);
    return measurement;
  }

  /** Takes the measurement of a level that has none. */
  add({ level, cost, value, marginalCost }: Measurement): void {
    // Adding 0 turns −0 into 0.
    (this.unsorted ??= new Map()).set(level, {
      level,
      cost: cost + 0,
      value: value + 0,
      marginalCost,
    });
    this.count++;
    if (marginalCost !== undefined) this.marginalCount++;
  }

  bidAt(level: number): number | undefined {
    return level > 0 ? this.platform.bids?.at(level - 1) : undefined;
  }

  private find(level: number): Measurement | undefined {
    const nearest = this.sorted[indexAt(this.sorted, level)];
    return nearest.level === level ? nearest : this.unsorted?.get(level);
  }
}
