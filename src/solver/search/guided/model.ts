import { clamp } from '../../plan/clamp';
import type { Ladder } from '../../measured/ladder';
import { Points, USUAL_POINTS } from '../../plan/points';
import type { Platform } from '../../problem';
import type { Demand, Purchase } from './demand';
import { amountAt, levelOf } from './interpolation';
import { MarginalCurve } from './marginal-curve';

/** A trend over fewer levels than this is mostly chance. */
const TREND_LEVELS = 8;
/** The most weight that interpolated cost gets against priced value. */
const MOST_INTERPOLATED = 0.7;
/** It gets half of that on a run whose width is this share of its upper level. */
const NARROW = 0.1;

/** Each platform's model, in order of rank; one that is not concave has none. */
export type Models = readonly (Model | undefined)[];

/**
 * A guess at a concave platform's whole landscape. It only steers queries: no plan or proof rests
 * on it.
 */
export class Model implements Demand {
  highestPrice = NaN;
  private readonly points: Points;
  private readonly platform: Platform;
  private readonly marginals = new MarginalCurve(USUAL_POINTS + 2);
  /** The levels at which the spend bounds lie. */
  private lowest = 0;
  private highest = 0;
  /** How many measurements it was last fitted to. */
  private fitted = 0;

  constructor(private readonly ladder: Ladder) {
    this.points = ladder.points;
    this.platform = ladder.platform;
  }

  /** Takes in the ladder's latest measurements, of which there must be one. */
  fit(): this {
    const { ladder, platform } = this;
    if (this.fitted === ladder.count) return this;
    this.fitted = ladder.count;
    this.marginals.fit(ladder.points, ladder.survey.useMarginals, platform.levels);
    this.highestPrice = this.marginals.highestPrice;
    const { minSpend, maxSpend } = platform;
    this.lowest = minSpend ? this.levelCosting(minSpend) : 0;
    this.highest = maxSpend === undefined ? platform.levels : this.levelCosting(maxSpend);
    return this;
  }

  buy(purchase: Purchase, price: number): void {
    const { lowest, highest, platform } = this;
    const wanted = Math.round(this.marginals.levelAt(price));
    const { minSpend = 0, maxSpend = Infinity } = platform;
    if (wanted >= highest && highest < platform.levels) this.buyBound(purchase, highest, maxSpend);
    else if (wanted <= lowest && minSpend > 0) this.buyBound(purchase, lowest, minSpend);
    else this.buyLevel(purchase, wanted, price);
  }

  /** The best level at a price, before it is rounded to a whole one. */
  levelAt(price: number): number {
    return clamp(this.marginals.levelAt(price), this.lowest, this.highest);
  }

  /** A level's value, going by straight lines between the measured ones. */
  roughValue(level: number): number {
    const { points } = this;
    const from = points.indexAt(level);
    const other = from < points.last ? from + 1 : this.nearTop();
    const density =
      (points.value(other) - points.value(from)) / (points.level(other) - points.level(from));
    return points.value(from) + density * (level - points.level(from));
  }

  /** How many levels lie between a level and the nearest measured one. */
  distanceToMeasured(level: number): number {
    const { points } = this;
    const from = points.indexAt(level);
    const above = from < points.last ? points.level(from + 1) : Infinity;
    return Math.min(level - points.level(from), above - level);
  }

  /** What a level costs and yields, given that its marginal cost is about `price`. */
  private buyLevel(purchase: Purchase, level: number, price: number): void {
    const { points } = this;
    const from = points.indexAt(level);
    purchase.steps = level;
    if (points.level(from) === level) {
      purchase.value = points.value(from);
      purchase.guessed = 0;
      purchase.cost = points.cost(from);
    } else if (from < points.last) {
      this.buyWithin(purchase, from, level, price);
    } else {
      purchase.value = this.roughValue(level);
      const gained = purchase.value - points.value(from);
      purchase.guessed = (gained * (this.measuredPrice(from) + price)) / 2;
      purchase.cost = points.cost(from) + purchase.guessed;
    }
  }

  /**
   * Cost can be interpolated, or had by pricing the interpolated value. The first suits smooth
   * landscapes and the second stepped ones, so this takes a mean. The wider the run, the more its
   * steps average out, and the more the first counts.
   */
  private buyWithin(purchase: Purchase, from: number, level: number, price: number): void {
    const { points } = this;
    const to = from + 1;
    const least = points.cost(from);
    const most = points.cost(to);
    const value = amountAt(points, Points.VALUE, from, level);
    const gained = value - points.value(from);
    const left = points.value(to) - value;
    const fromBelow = least + (gained * (this.measuredPrice(from) + price)) / 2;
    const fromAbove = most - (left * (price + this.measuredPrice(to))) / 2;
    const share = gained / (gained + left) || 0;
    const priced = clamp(fromBelow + share * (fromAbove - fromBelow), least, most);
    const width = 1 - points.level(from) / points.level(to);
    const weight = (MOST_INTERPOLATED * width) / (width + NARROW);
    const cost = priced + weight * (amountAt(points, Points.COST, from, level) - priced);
    purchase.value = value;
    purchase.guessed = Math.min(cost - least, most - cost);
    purchase.cost = cost;
  }

  private buyBound(purchase: Purchase, level: number, spend: number): void {
    this.buyLevel(purchase, level, this.marginals.priceAt(level));
    purchase.guessed = 0;
    purchase.cost = spend;
  }

  private measuredPrice(index: number): number {
    return this.marginals.priceAt(this.points.level(index));
  }

  /** The point from which the trend at the top is judged. */
  private nearTop(): number {
    return this.points.indexAt(this.points.level(this.points.last) - TREND_LEVELS);
  }

  /** Above the measurements, cost goes on as the power of the level that it shows at their top. */
  private levelCosting(spend: number): number {
    const { points, platform } = this;
    const top = points.at(points.last);
    if (spend < top.cost) return levelOf(points, Points.COST, spend);
    if (top.cost === 0) return platform.levels;
    const near = points.at(this.nearTop());
    const seen = Math.log(top.cost / near.cost) / Math.log(top.level / near.level);
    const power = seen > 0 && seen < Infinity ? seen : 2;
    return Math.min(top.level * (spend / top.cost) ** (1 / power), platform.levels);
  }
}
