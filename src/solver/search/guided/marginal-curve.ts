import type { Points } from '../../plan/points';
import { Rows } from '../../plan/rows';
import { clamp } from '../../plan/clamp';
import { bendOf, ease } from './easing';

/**
 * How marginal cost grows with the level, until answers say otherwise. The power is 1 in a
 * second-price auction with evenly spaced bids, and more where the bids are spaced geometrically.
 */
const USUAL_POWER = 1.5;
/** A power seen over this many levels counts as much as the usual one. */
const CONVINCING_SPAN = 20;

const LEVEL = 0;
const ROOT = 1;
/** The bends of the interval up to the next reading; 0 until first needed. */
const LEAVING = 2;
const ARRIVING = 3;

/**
 * Readings of the square root of marginal cost against level; step k lies at k − ½. Marginal cost
 * grows linearly on some ladders and exponentially on others, and the root suits both.
 *
 * Each chord's slope is the mean marginal cost of its steps, weighted by their value. So it is read
 * at the chord's centre of value.
 */
export class MarginalCurve extends Rows {
  fit(points: Points, useMarginals: boolean, top: number): void {
    this.clear();
    this.append(0, 0, 0, 0);
    for (let to = 1; to <= points.last; to++) {
      const from = to - 1;
      const width = points.width(from);
      const reported = useMarginals ? points.marginalCost(to) : undefined;
      if (reported === undefined || width > 1) {
        this.read(
          points.level(from) + centreOfValue(points, from) * width,
          (points.cost(to) - points.cost(from)) / (points.value(to) - points.value(from)),
        );
      }
      if (reported !== undefined) this.read(points.level(to) - 0.5, reported);
    }
    if (this.last > 0) this.extendTo(top);
  }

  get highestPrice(): number {
    return this.root(this.last) ** 2;
  }

  /** Below the first reading, marginal cost is taken to be in proportion to the level. */
  levelAt(price: number): number {
    const root = Math.sqrt(price);
    const from = this.lastAtMost(ROOT, root);
    if (from === this.last) return this.level(from);
    if (from === 0) return this.level(1) * (root / this.root(1)) ** 2;
    const { cells } = this;
    const leaving = (cells[4 * from + LEAVING] ||= bendOf(this, ROOT, from, from - 1));
    const arriving = (cells[4 * from + ARRIVING] ||= bendOf(this, ROOT, from, from + 1));
    const t = (root - this.root(from)) / this.rise(from, ROOT);
    return this.level(from) + ease(t, 1 / leaving, 1 / arriving) * this.width(from);
  }

  /** Going by straight lines between the readings. */
  priceAt(level: number): number {
    const from = this.lastAtMost(LEVEL, level);
    if (from === this.last) return this.highestPrice;
    const t = (level - this.level(from)) / this.width(from);
    return (this.root(from) + t * this.rise(from, ROOT)) ** 2;
  }

  private root(reading: number): number {
    return this.cells[4 * reading + ROOT];
  }

  private read(level: number, marginalCost: number): void {
    if (!(marginalCost > 0 && marginalCost < Infinity) || level <= this.level(this.last)) return;
    this.append(level, Math.max(Math.sqrt(marginalCost), this.root(this.last)), 0, 0);
  }

  /** Above the readings it goes on as a power of the level. */
  private extendTo(top: number): void {
    const { last } = this;
    const power = this.growthPower();
    for (let level = this.level(last); level < top;) {
      level = Math.min(level * 4, top);
      this.append(level, this.root(last) * (level / this.level(last)) ** (power / 2), 0, 0);
    }
  }

  /** The power of the level that marginal cost grows with at the last reading. */
  private growthPower(): number {
    const { last } = this;
    if (last < 2) return USUAL_POWER;
    let earlier = last - 1;
    while (earlier > 1 && this.level(earlier) > 0.9 * this.level(last)) earlier--;
    const rise = Math.log(this.root(last) / this.root(earlier));
    const seen = (2 * rise) / Math.log(this.level(last) / this.level(earlier));
    const span = this.level(last) - this.level(earlier);
    return clamp(USUAL_POWER + ((seen - USUAL_POWER) * span) / (span + CONVINCING_SPAN), 0.3, 4);
  }
}

/**
 * How far along the chord from a point to the next its centre of value lies, from 0 to 1.
 * Value per level is taken to change exponentially, at the rate that the stretches either side show.
 */
function centreOfValue(points: Points, from: number): number {
  const width = points.width(from);
  const density = (points.value(from + 1) - points.value(from)) / width;
  if (width === 1 || density <= 0) return 0.5;

  let rate = 0;
  let weights = 0;
  for (let side = -1; side <= 1; side += 2) {
    const beside = from + side;
    if (beside < 0 || beside >= points.last) continue;
    const stretch = points.width(beside);
    const stretchDensity = Math.abs(points.value(beside + 1) - points.value(beside)) / stretch;
    if (stretchDensity === 0) continue;
    const distance = (stretch + width) / 2;
    // The density of a level or two is mostly chance.
    const trust = stretch / (stretch + 4);
    rate += (trust * side * Math.log(stretchDensity / density)) / distance ** 2;
    weights += 1 / distance;
  }
  const growth = weights > 0 ? (rate / weights) * width : 0;
  return Math.abs(growth) > 1e-3 ? 1 / (1 - Math.exp(-growth)) - 1 / growth : 0.5;
}
