import { mayReach } from './limits';
import type { Limits, Outcome } from './limits';
import type { Offers } from './offers';
import { Sum } from './sum';

/**
 * The longest start that the limits allow of all edges on offer, in order of return. Ties fall by
 * rank, so that they always fall the same way.
 */
export interface Prefix {
  /** The row that each platform reaches. */
  readonly rows: readonly number[];
  /** The total of those rows. */
  readonly bought: Outcome;
  /** The rank of the platform whose edge comes next; absent if all are bought. */
  readonly next: number | undefined;
}

/** Quickselect, over lists that are each in order already. The time is linear where a sort's is not. */
export function affordablePrefix(offers: Offers, limits: Limits): Prefix {
  const selection = new Selection(offers);
  let next: number | undefined;
  for (let draw = 1; selection.openCount > 0; draw++) {
    const pivot = selection.pivot(draw);
    const { cost, value, slope } = selection.cutAfter(pivot);
    const isAffordable = cost < Infinity && mayReach(limits, cost, value, slope);
    selection.narrow(isAffordable, pivot);
    if (!isAffordable) next = pivot;
  }
  return { rows: selection.lows, bought: selection.closedTotal, next };
}

/** Invariant: each platform reaches a row from its low to its high. It is open while those differ. */
class Selection {
  readonly lows: number[];
  private readonly highs: number[];
  /** Where the latest pivot falls among each open platform's rows. */
  private readonly cuts: number[];
  /** The first `openCount` are the open ranks. */
  private readonly open: number[];
  openCount: number;
  /** Of the platforms that are not open. */
  private readonly cost = new Sum();
  private readonly value = new Sum();

  constructor(private readonly offers: Offers) {
    this.lows = offers.firstRows.slice();
    this.highs = offers.lastRows.slice();
    this.cuts = offers.firstRows.slice();
    this.open = offers.firstRows.map((_, rank) => rank);
    this.openCount = this.open.length;
    this.narrow(true, 0); // Buys nothing, but closes the platforms that offer no edge.
  }

  get closedTotal(): Outcome {
    return { cost: this.cost.total, value: this.value.total };
  }

  /** Draws are evenly scattered over the open ranks, so that no order of platforms is slow. */
  pivot(draw: number): number {
    const turns = draw * 0.6180339887498949;
    return this.open[Math.floor((turns - Math.floor(turns)) * this.openCount)];
  }

  /** Cuts every open platform just after the pivot's middle edge, and returns the total up to there. */
  cutAfter(pivot: number): Outcome & { slope: number } {
    const { offers, lows, highs, cuts, open, openCount } = this;
    const edge = (lows[pivot] + highs[pivot]) >> 1;
    const slope = offers.slope(edge);
    const cost = new Sum();
    const value = new Sum();
    for (let index = 0; index < openCount; index++) {
      const rank = open[index];
      let low = lows[rank];
      for (let high = highs[rank]; low < high;) {
        const middle = (low + high) >> 1;
        const other = offers.slope(middle);
        if (other > slope || (other === slope && middle <= edge)) low = middle + 1;
        else high = middle;
      }
      cuts[rank] = low;
      cost.add(offers.cost(low));
      value.add(offers.value(low));
    }
    return { cost: this.cost.total + cost.total, value: this.value.total + value.total, slope };
  }

  /** Buys the edges before the cuts, or rules out the pivot's edge and all after it. */
  narrow(isAffordable: boolean, pivot: number): void {
    const { offers, lows, highs, cuts, open, openCount } = this;
    const ends = isAffordable ? lows : highs;
    if (!isAffordable) cuts[pivot]--;
    this.openCount = 0;
    for (let index = 0; index < openCount; index++) {
      const rank = open[index];
      ends[rank] = cuts[rank];
      if (lows[rank] < highs[rank]) {
        open[this.openCount++] = rank;
      } else {
        this.cost.add(offers.cost(lows[rank]));
        this.value.add(offers.value(lows[rank]));
      }
    }
  }
}
