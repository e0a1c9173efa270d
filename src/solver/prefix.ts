import type { Envelope } from './envelope';
import { mayReach } from './limits';
import type { Limits, Outcome } from './limits';
import { Sum } from './sum';

/**
 * The longest start that the limits allow of all edges on offer, in order of return. Ties fall by
 * rank, so that they always fall the same way.
 */
export interface Prefix {
  /** For each envelope, the first edge that is not bought. */
  readonly edges: readonly number[];
  /** The floors and the edges that are bought. */
  readonly bought: Outcome;
  /** The rank of the envelope whose edge comes next; absent if all are bought. */
  readonly next: number | undefined;
}

/**
 * This is quickselect over lists that are each in order already, so most edges are never looked at.
 * `envelopes` are in order of rank, and each has a floor.
 */
export function affordablePrefix(envelopes: readonly Envelope[], limits: Limits): Prefix {
  const selection = new Selection(envelopes);
  let next: number | undefined;
  for (let draw = 1; selection.closeRanges() > 0; draw++) {
    const pivot = selection.pivot(draw);
    const slope = selection.cutAfter(pivot);
    const { cost, value } = selection.totalAtCuts();
    const isAffordable = cost < Infinity && mayReach(limits, cost, value, slope);
    selection.keep(isAffordable, pivot);
    if (!isAffordable) next = pivot;
  }
  return { edges: selection.lows, bought: selection.totalAtCuts(), next };
}

/** Invariant: each envelope's edges before its low are bought, and those from its high on are not. */
class Selection {
  readonly lows: number[];
  private readonly highs: number[];
  /** Where the latest pivot falls among each open envelope's edges. */
  private readonly cuts: number[];
  /** The first `openCount` are the ranks whose low is below their high. */
  private readonly open: number[];
  private openCount: number;
  /** Of the envelopes that are no longer open. */
  private readonly cost = new Sum();
  private readonly value = new Sum();

  constructor(private readonly envelopes: readonly Envelope[]) {
    this.lows = envelopes.map(({ first }) => first);
    this.highs = envelopes.map(({ end }) => end);
    this.cuts = this.lows.slice();
    this.open = envelopes.map((_, rank) => rank);
    this.openCount = envelopes.length;
  }

  /** Sets aside the envelopes whose edges are all decided, and returns how many stay open. */
  closeRanges(): number {
    const { envelopes, lows, highs, open, openCount } = this;
    this.openCount = 0;
    for (let index = 0; index < openCount; index++) {
      const rank = open[index];
      if (lows[rank] < highs[rank]) {
        open[this.openCount++] = rank;
      } else {
        this.cost.add(envelopes[rank].costBefore(lows[rank]));
        this.value.add(envelopes[rank].valueBefore(lows[rank]));
      }
    }
    return this.openCount;
  }

  /** Draws are evenly scattered over the open ranks, so that no order of platforms is slow. */
  pivot(draw: number): number {
    return this.open[Math.floor(((draw * 0.6180339887498949) % 1) * this.openCount)];
  }

  /** Cuts every open envelope just after the pivot's middle edge, and returns that edge's slope. */
  cutAfter(pivot: number): number {
    const { envelopes, lows, highs, cuts, open } = this;
    const edge = (lows[pivot] + highs[pivot]) >> 1;
    const slope = envelopes[pivot].hull.slope(edge);
    for (let index = 0; index < this.openCount; index++) {
      const rank = open[index];
      const { hull } = envelopes[rank];
      let low = lows[rank];
      for (let high = highs[rank]; low < high;) {
        const middle = (low + high) >> 1;
        const other = hull.slope(middle);
        if (other > slope || (other === slope && rank < pivot)) low = middle + 1;
        else high = middle;
      }
      cuts[rank] = low;
    }
    cuts[pivot] = edge + 1;
    return slope;
  }

  totalAtCuts(): Outcome {
    const cost = new Sum();
    const value = new Sum();
    cost.add(this.cost.total);
    value.add(this.value.total);
    for (let index = 0; index < this.openCount; index++) {
      const rank = this.open[index];
      cost.add(this.envelopes[rank].costBefore(this.cuts[rank]));
      value.add(this.envelopes[rank].valueBefore(this.cuts[rank]));
    }
    return { cost: cost.total, value: value.total };
  }

  /** Buys the edges before the cuts, or rules out the pivot's edge and all after it. */
  keep(isAffordable: boolean, pivot: number): void {
    const { cuts, open } = this;
    const ends = isAffordable ? this.lows : this.highs;
    for (let index = 0; index < this.openCount; index++) ends[open[index]] = cuts[open[index]];
    if (!isAffordable) ends[pivot]--;
  }
}
