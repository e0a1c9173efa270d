import { Envelope } from './envelope';
import { Hull } from './hull';
import { Points } from './points';
import type { Platform } from './problem';
import { NOISE_ALLOWANCE, peakAbove } from './runs';
import type { Assumptions, Peak, Run } from './runs';
import { findFlaws } from './shape';
import type { Flaws } from './shape';

/** All that follows from one platform's measurements. It holds until the platform's next one. */
export class Survey implements Assumptions {
  /** What the measured levels offer. */
  readonly measured: Envelope;
  readonly flaws: Flaws;
  readonly isConcave: boolean;
  readonly useMarginals: boolean;
  readonly noise: number;
  /**
   * The most that all levels can offer; absent while that has no limit. A run's peak goes by half a
   * level above the run's lower neighbour, which tells it from a measured corner.
   */
  readonly optimistic: Envelope | undefined;

  /** `points` start at level 0. */
  constructor(
    readonly points: Points,
    private readonly platform: Platform,
  ) {
    this.measured = new Envelope(new Hull(points), platform);
    this.flaws = findFlaws(points, this.measured.hull);
    this.isConcave = platform.shape !== 'monotone' && !this.flaws.dent && !this.flaws.fall;
    this.useMarginals = this.isConcave && this.flaws.badMarginal === undefined;
    this.noise = this.isConcave && !this.isComplete ? this.flaws.noise : 0;
    this.optimistic = this.optimisticEnvelope();
  }

  /** Whether every level is measured. */
  get isComplete(): boolean {
    return this.points.last === this.platform.levels;
  }

  /** False if levels are unmeasured and the answers follow no shape, so nothing can be proved. */
  get isProvable(): boolean {
    return this.isComplete || !this.flaws.fall;
  }

  /** The value that `optimistic` leaves out as rounding noise. */
  get forgiven(): number {
    return NOISE_ALLOWANCE * this.noise;
  }

  /** The runs worth a query, in order of level. */
  findRuns(): Run[] {
    const runs = Array.from({ length: this.points.last + 1 }, (_, index) => this.runAbove(index));
    return runs.filter((run) => run !== undefined);
  }

  /** The run that follows the highest measured level up to `level`, if it is worth a query. */
  runAt(level: number): Run | undefined {
    return this.runAbove(this.points.indexAt(level));
  }

  private runAbove(index: number): Run | undefined {
    const { points } = this;
    const peak = this.peakAbove(index);
    if (!peak) return undefined;
    const above = index < points.last ? points.at(index + 1) : undefined;
    return { peak, below: points.at(index), above };
  }

  private peakAbove(index: number): Peak | undefined {
    // More of such answers would prove nothing. Only an unmet minimum spend is still worth a query.
    if (this.flaws.fall && (index < this.points.last || this.measured.hasFloor)) return undefined;
    return peakAbove(this.points, index, this.platform.levels, this);
  }

  private optimisticEnvelope(): Envelope | undefined {
    const { points } = this;
    const all = new Points(2 * (points.last + 1));
    let peak: Peak | undefined;
    for (let index = 0; index <= points.last; index++) {
      all.push(points.level(index), points.cost(index), points.value(index));
      peak = this.peakAbove(index);
      if (peak) all.push(points.level(index) + 0.5, peak.cost, peak.value);
    }
    return peak?.ray === Infinity
      ? undefined
      : new Envelope(new Hull(all, peak?.ray), this.platform);
  }
}
