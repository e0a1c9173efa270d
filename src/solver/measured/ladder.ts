import type { Measurement, Platform } from '../problem';
import { NONE_STRUCK, Numbering } from './numbering';
import { indexAt, type Points } from './points';

/** What a connector has said of a level. */
export type Entry = Measurement | 'unavailable';

const NO_BID: Measurement = { level: 0, cost: 0, value: 0, marginalCost: undefined };

/**
 * One platform's levels, and what is measured of them. Its size follows the measurements.
 *
 * `entryAt` and `enter` go by the platform's own level numbers, and all else by `numbering`.
 */
export class Ladder {
  private readonly entries = new Map<number, Entry>();
  /** Made from the entries when next read, so that many answers in a row take linear time. */
  private latestPoints: Points | undefined;
  private latestNumbering: Numbering | undefined = NONE_STRUCK;

  /** `rank` is the platform's place in the order of ids, which breaks ties. */
  constructor(
    readonly platform: Platform,
    readonly rank: number,
  ) {}

  get numbering(): Numbering {
    return (this.latestNumbering ??= new Numbering(
      [...this.entries.keys()]
        .filter((own) => this.entries.get(own) === 'unavailable')
        .sort((a, b) => a - b),
    ));
  }

  /** How many levels are not struck. */
  get levels(): number {
    return this.platform.levels - this.numbering.struck.length;
  }

  /** ⌈log2(n + 1)⌉: how often the levels 0..n can be halved. */
  get halvings(): number {
    return 32 - Math.clz32(this.levels);
  }

  get prediction(): number | undefined {
    const { prediction } = this.platform;
    return prediction && Math.min(this.numbering.fromOwn(prediction), this.levels);
  }

  /** The measurements as they are now. A later one makes a new list, and leaves this as it is. */
  get points(): Points {
    return (this.latestPoints ??= [NO_BID, ...this.measurements.map((own) => this.pointOf(own))]);
  }

  /** As they were answered, in order of level. */
  get measurements(): Measurement[] {
    const measured = [...this.entries.values()].filter((entry) => entry !== 'unavailable');
    return measured.sort((a, b) => a.level - b.level);
  }

  /** How many measurements there are, without level 0. */
  get count(): number {
    return this.entries.size - this.numbering.struck.length;
  }

  /** How many of them came with a marginal cost. */
  get marginalCount(): number {
    return this.points.filter(({ marginalCost }) => marginalCost !== undefined).length;
  }

  has(level: number): boolean {
    return level === 0 || this.entries.has(this.numbering.toOwn(level));
  }

  /** The measurement of a level that has one. */
  at(level: number): Measurement {
    const point = this.points[indexAt(this.points, level)];
    if (point.level !== level) throw new Error(`level ${level} was read before it was measured`);
    return point;
  }

  entryAt(own: number): Entry | undefined {
    return this.entries.get(own);
  }

  /** Takes the place of any earlier entry. */
  enter(own: number, entry: Entry): void {
    if (entry === 'unavailable' || this.entries.get(own) === 'unavailable') {
      this.latestNumbering = undefined;
    }
    this.entries.set(own, entry);
    this.latestPoints = undefined;
  }

  private pointOf(measurement: Measurement): Measurement {
    if (this.numbering.struck.length === 0) return measurement;
    const { level: own, cost, value, marginalCost } = measurement;
    // A marginal cost from a struck level is not that of the step which is left.
    const isStepKept = this.entries.get(own - 1) !== 'unavailable';
    const level = this.numbering.fromOwn(own);
    return { level, cost, value, marginalCost: isStepKept ? marginalCost : undefined };
  }
}

/** The label of one of a platform's own levels, if it has bids. */
export function bidAt({ bids }: Platform, own: number): number | undefined {
  return own > 0 ? bids?.at(own - 1) : undefined;
}
