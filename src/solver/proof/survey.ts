import { Envelope } from '../plan/envelope';
import { Points, USUAL_POINTS } from '../plan/points';
import type { Platform } from '../problem';
import { findPeak, NOISE_ALLOWANCE, Peak } from './runs';
import type { Assumptions, Run } from './runs';
import { findFlaws, NO_FLAWS } from '../measured/shape';

/** Where the surveys of short lists put their points and peaks together, one survey at a time. */
const SHARED_ROWS = 256;
const sharedPoints = new Points(SHARED_ROWS);
const sharedPeak = new Peak();

/**
 * All that follows from one platform's measurements. It is renewed in place: a large problem's
 * surveys outlive the garbage collector's young generation, which makes new ones dear.
 */
export class Survey implements Assumptions {
  /** What the measured levels offer. */
  readonly measured: Envelope;
  /**
   * The most that all levels can offer; absent while that has no limit. A run's peak goes by half a
   * level above the run's lower neighbour, which tells it from a measured corner.
   */
  optimistic: Envelope | undefined = undefined;
  flaws = NO_FLAWS;
  isConcave = false;
  useMarginals = false;
  noise = 0;

  /** `points` start at level 0. Call `renew` before the first use, and after they change. */
  constructor(
    readonly points: Points,
    private readonly platform: Platform,
  ) {
    this.measured = new Envelope(USUAL_POINTS, platform);
  }

  renew(): void {
    const { points, platform, measured } = this;
    measured.fit(points);
    this.flaws = findFlaws(points, measured.hull);
    this.isConcave = platform.shape !== 'monotone' && !this.flaws.dent && !this.flaws.fall;
    this.useMarginals = this.isConcave && this.flaws.badMarginal === undefined;
    this.noise = this.isConcave && !this.isComplete ? this.flaws.noise : 0;
    this.renewOptimistic();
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
    const peak = new Peak();
    if (!this.findPeak(peak, index)) return undefined;
    const above = index < points.last ? points.at(index + 1) : undefined;
    return { peak, below: points.at(index), above };
  }

  private findPeak(peak: Peak, index: number): boolean {
    // More of such answers would prove nothing. Only an unmet minimum spend is still worth a query.
    if (this.flaws.fall && (index < this.points.last || this.measured.hasFloor)) return false;
    return findPeak(peak, this.points, index, this.platform.levels, this);
  }

  private renewOptimistic(): void {
    const { points } = this;
    const rows = 2 * (points.last + 1);
    const all = rows <= SHARED_ROWS ? sharedPoints : new Points(rows);
    all.clear();
    const peak = sharedPeak;
    peak.ray = 0;
    for (let index = 0; index <= points.last; index++) {
      all.push(points.level(index), points.cost(index), points.value(index));
      if (this.findPeak(peak, index)) all.push(points.level(index) + 0.5, peak.cost, peak.value);
    }
    // Only the top run has a ray, and it comes last.
    if (peak.ray === Infinity) this.optimistic = undefined;
    else (this.optimistic ??= new Envelope(2 * USUAL_POINTS, this.platform)).fit(all, peak.ray);
  }
}
