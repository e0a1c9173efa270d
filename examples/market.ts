/**
 * A generated market of five platforms, for the examples. No figure in it is any real advertiser's.
 * Each is a second-price auction for a week's clicks, at log-normal prices.
 */
import type { Measurement } from 'equibid/client';

interface Auction {
  readonly id: string;
  /** On offer in the week. */
  readonly clicks: number;
  readonly medianPrice: number;
  /** The standard deviation of the price's logarithm. */
  readonly spread: number;
  /** The revenue from one click. */
  readonly worth: number;
  readonly topBid: number;
}

const AUCTIONS: readonly Auction[] = [
  { id: 'search', clicks: 14_000, medianPrice: 1.9, spread: 0.65, worth: 5.6, topBid: 10 },
  { id: 'shopping', clicks: 22_000, medianPrice: 0.95, spread: 0.6, worth: 2.7, topBid: 5 },
  { id: 'social', clicks: 30_000, medianPrice: 1.1, spread: 0.75, worth: 1.9, topBid: 6 },
  { id: 'video', clicks: 12_000, medianPrice: 1.6, spread: 0.7, worth: 2.2, topBid: 8 },
  { id: 'display', clicks: 45_000, medianPrice: 0.5, spread: 0.9, worth: 0.65, topBid: 3 },
];

export interface Ladder {
  readonly id: string;
  /** Every bid from one cent up, and what a week at that bid costs and yields. */
  readonly rows: readonly (Measurement & { readonly bid: number })[];
}

export const MARKET: readonly Ladder[] = AUCTIONS.map(toLadder);

/** Each cent more wins the clicks that are priced at that bid. */
function toLadder({ id, clicks, medianPrice, spread, worth, topBid }: Auction): Ladder {
  let [cost, value] = [0, 0];
  const rows = Array.from({ length: topBid * 100 }, (_, index) => {
    const level = index + 1;
    const bid = level / 100;
    const z = Math.log(bid / medianPrice) / spread;
    const won = (clicks * Math.exp((-z * z) / 2)) / (level * spread * Math.sqrt(2 * Math.PI));
    cost += won * bid;
    value += won * worth;
    return { level, bid, cost, value };
  });
  return { id, rows };
}
