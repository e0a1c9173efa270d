import type { Envelope } from './envelope';
import type { Outcome } from './limits';
import { Sum } from './sum';

/**
 * The longest affordable start of all edges on offer, in order of return. Ties fall by the
 * envelopes' order, so that they always fall the same way.
 */
export interface Prefix {
  /** Each envelope's first edge that is not bought. */
  readonly edges: readonly number[];
  /** The total of the floors and the edges that are. */
  readonly bought: Outcome;
  /** The envelope whose edge comes next; absent if all are bought. */
  readonly next: number | undefined;
}

/** Whether a prefix with this total and last slope is affordable. True up to a point, and never again. */
export type IsAffordable = (total: Outcome, lastSlope: number) => boolean;

/** Spreads its multiples evenly over [0, 1), so that no order of envelopes gives bad pivots. */
const GOLDEN_RATIO = 0.6180339887498949;

/**
 * Quickselect, over lists that are each in order already. The time is linear where a sort's is not.
 *
 * Invariant: each envelope's prefix ends at an edge from its low to its high. It is open while those
 * differ, and `closedCost` and `closedValue` are the totals of the others.
 */
export function affordablePrefix(
  envelopes: readonly Envelope[],
  isAffordable: IsAffordable,
  ends: readonly number[] = envelopes.map(({ end }) => end),
): Prefix {
  const lows = envelopes.map(({ first }) => first);
  const highs = [...ends];
  const [closedCost, closedValue] = [new Sum(), new Sum()];

  const closeSettled = (ranks: readonly number[]): number[] =>
    ranks.filter((rank) => {
      if (lows[rank] < highs[rank]) return true;
      closedCost.add(envelopes[rank].costBefore(lows[rank]));
      closedValue.add(envelopes[rank].valueBefore(lows[rank]));
      return false;
    });

  let open = closeSettled(envelopes.map((_, rank) => rank));
  let next: number | undefined;
  for (let draw = 1; open.length > 0; draw++) {
    const pivot = open[Math.floor(((draw * GOLDEN_RATIO) % 1) * open.length)];
    const edge = (lows[pivot] + highs[pivot]) >> 1;
    const slope = envelopes[pivot].hull.slopes[edge];
    const [cost, value] = [new Sum(), new Sum()];
    const cuts = open.map((rank) => {
      const envelope = envelopes[rank];
      const cut =
        rank === pivot
          ? edge + 1
          : firstAfter(envelope.hull.slopes, lows[rank], highs[rank], slope, rank < pivot);
      cost.add(envelope.costBefore(cut));
      value.add(envelope.valueBefore(cut));
      return cut;
    });
    const total = { cost: closedCost.total + cost.total, value: closedValue.total + value.total };
    const isIn = total.cost < Infinity && isAffordable(total, slope);
    open.forEach((rank, index) => ((isIn ? lows : highs)[rank] = cuts[index]));
    if (!isIn) {
      highs[pivot] = edge;
      next = pivot;
    }
    open = closeSettled(open);
  }
  return { edges: lows, bought: { cost: closedCost.total, value: closedValue.total }, next };
}

/** The first edge from `low` to `high` that comes after one of this slope on another envelope. */
function firstAfter(
  slopes: readonly number[],
  low: number,
  high: number,
  slope: number,
  winsTies: boolean,
): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (slopes[middle] > slope || (winsTies && slopes[middle] === slope)) low = middle + 1;
    else high = middle;
  }
  return low;
}
