import { DOUBLE_ROUNDING } from '../../limits';
import { clamp } from './readings';

/** The search for a price starts this far below the highest. */
const PRICE_RANGE = 1e30;
/** The least first move from a guess, in the logarithm of the price. */
const FIRST_STRIDE = 0.001;
/** No try lies nearer an end than this share of the bracket. */
const LEAST_SHARE = 0.03;

/**
 * Two prices between which a rising overshoot passes 0, and the next price to try. It gallops out
 * from a guess until both ends are tried, and then goes by false position (the Illinois method).
 */
export class Bracket {
  low: number;
  next: number;
  /** At `low` and `high`; NaN until that end is tried. */
  private under = NaN;
  private over = NaN;
  private stride = FIRST_STRIDE;
  private wasLow: boolean | undefined;

  constructor(
    public high: number,
    guess: number,
  ) {
    this.low = high / PRICE_RANGE;
    this.next = this.low < guess && guess < high ? guess : high / 4;
  }

  /** True also if nothing has a price, or if the overshoot never passes 0. */
  get isClosed(): boolean {
    return this.high <= this.low * (1 + DOUBLE_ROUNDING);
  }

  /** Moves one end to the price that was tried. */
  narrow(isLow: boolean, overshoot: number): void {
    const price = this.next;
    // An end that stays put counts for less each time, or the other would only creep towards it.
    const fading = isLow === this.wasLow ? 0.5 : 1;
    const size = Math.abs(overshoot) || Infinity;
    this.wasLow = isLow;
    if (isLow) {
      this.low = price;
      this.under = size;
      this.over *= fading;
    } else {
      this.high = price;
      this.over = size;
      this.under *= fading;
    }
    const width = Math.log(this.high / this.low);
    if (Number.isNaN(this.under + this.over)) {
      const move = Math.min(Math.max(this.stride, Math.min(size, 1)), width);
      this.next = price * Math.exp(isLow ? move : -move);
      this.stride = 4 * move;
    } else {
      const span = this.under + this.over;
      const share = span < Infinity ? this.under / span : 0.5;
      this.next = this.low * Math.exp(width * clamp(share, LEAST_SHARE, 1 - LEAST_SHARE));
    }
  }
}
