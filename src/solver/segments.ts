import { fromCostOf, slopeBetween, toCostOf } from './envelope';
import type { Envelope } from './envelope';

const SLOPE = 0;
const FROM_COST = 1;
const TO_COST = 2;
const RANK = 3;
const FIELDS = 4;

/**
 * All that the envelopes offer on top of their floors: each rising edge, cut to its platform's spend
 * bounds. They are kept in one list of numbers, since as objects they were most of a search's garbage.
 */
export class Segments {
  readonly count: number;
  private readonly fields: number[];

  /** `envelopes` are in order of rank. */
  constructor(envelopes: readonly Envelope[]) {
    const edges = envelopes.reduce((sum, { hull }) => sum + hull.length - 1, 0);
    const fields = new Array<number>(edges * FIELDS);
    let at = 0;
    for (let rank = 0; rank < envelopes.length; rank++) {
      const envelope = envelopes[rank];
      const { hull } = envelope;
      for (let edge = 0; edge + 1 < hull.length; edge++) {
        fields[at + SLOPE] = slopeBetween(hull[edge], hull[edge + 1]);
        fields[at + FROM_COST] = fromCostOf(envelope, edge);
        fields[at + TO_COST] = toCostOf(envelope, edge);
        fields[at + RANK] = rank;
        if (fields[at + SLOPE] > 0 && fields[at + FROM_COST] < fields[at + TO_COST]) at += FIELDS;
      }
    }
    this.fields = fields;
    this.count = at / FIELDS;
  }

  /** Value per unit of cost; above 0. */
  slope(index: number): number {
    return this.fields[index * FIELDS + SLOPE];
  }

  fromCost(index: number): number {
    return this.fields[index * FIELDS + FROM_COST];
  }

  toCost(index: number): number {
    return this.fields[index * FIELDS + TO_COST];
  }

  rank(index: number): number {
    return this.fields[index * FIELDS + RANK];
  }

  /**
   * Among the segments from `low` to before `high`, puts those that come before the pivot ahead of
   * it, and returns its new place.
   */
  partition(low: number, high: number, pivot: number): number {
    const last = high - 1;
    this.swap(pivot, last);
    let place = low;
    for (let index = low; index < last; index++) {
      if (this.comesBefore(index, last)) this.swap(index, place++);
    }
    this.swap(place, last);
    return place;
  }

  /** A total order, best return first, so that ties always fall the same way. */
  private comesBefore(a: number, b: number): boolean {
    if (this.slope(a) !== this.slope(b)) return this.slope(a) > this.slope(b);
    if (this.rank(a) !== this.rank(b)) return this.rank(a) < this.rank(b);
    return this.fromCost(a) < this.fromCost(b);
  }

  private swap(a: number, b: number): void {
    const { fields } = this;
    for (let field = 0; field < FIELDS; field++) {
      const held = fields[a * FIELDS + field];
      fields[a * FIELDS + field] = fields[b * FIELDS + field];
      fields[b * FIELDS + field] = held;
    }
  }
}
