import { DOUBLE_ROUNDING } from '../../../plan/limits';
import { clamp } from '../../../plan/clamp';

/** The search for a price starts this far below the highest. */
const PRICE_RANGE = 1e30;
/** A move is at most this many times the one before. */
const GALLOP = 4;
/** A move goes this many times as far as seems needed, so as to come out on the other side. */
const OVERSTEP = 1.1;
/** No try lies nearer an end than this share of the bracket. */
const LEAST_SHARE = 0.03;

/**
 * Two prices between which a rising overshoot passes 0, and the next price to try. It moves out
 * from a guess until both ends are tried, and then goes by false position (the Illinois method).
 */
export class Bracket {
  low: number;
  next: number;
  /** At `low` and `high`; NaN until that end is tried. */
  private under = NaN;
  private over = NaN;
  private stride = 0;
  private wasLow: boolean | undefined;

  constructor(
    public high: number,
    guess: number,
    /** The least move out from the guess, in the logarithm of the price. */
    private readonly leastStride: number,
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
    const before = isLow ? this.under : this.over;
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
      this.stride = Math.min(this.nextStride(before, size), width);
      this.next = price * Math.exp(isLow ? this.stride : -this.stride);
    } else {
      const span = this.under + this.over;
      const share = span < Infinity ? this.under / span : 0.5;
      this.next = this.low * Math.exp(width * clamp(share, LEAST_SHARE, 1 - LEAST_SHARE));
    }
  }

  /** Goes by the last two overshoots, while they are on the same side. */
  private nextStride(before: number, now: number): number {
    if (this.stride === 0) return clamp(now, this.leastStride, 1);
    const pointed =
      now < before && before < Infinity ? (OVERSTEP * now) / (before - now) : Infinity;
    return Math.max(this.stride * Math.min(pointed, GALLOP), this.leastStride);
  }
}
