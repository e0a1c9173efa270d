import type { Outcome } from '../../limits';
import type { Measurement, Platform } from '../../problem';
import type { Survey } from '../../survey';
import { clamp, lastAtMost, Readings } from './readings';
import { marginalCurve } from './marginal-curve';
import type { Demand, Purchase } from './demand';

/** A trend over fewer levels than this is mostly chance. */
const TREND_LEVELS = 8;

/**
 * A guess at a concave platform's whole landscape. It only steers queries: no plan or proof rests
 * on it.
 */
export class Model implements Demand {
  private readonly costs: Readings;
  private readonly values: Readings;
  /** The square root of marginal cost. */
  private readonly roots: Readings;
  /** The marginal cost at each measured level; empty until first needed. */
  private readonly prices: number[];
  private readonly top: Measurement;
  /** The measurement from which the trend at the top is judged. */
  private readonly nearTop: Measurement;
  /** Where the spend bounds lie. */
  private readonly lowest: number;
  private readonly highest: number;

  constructor(
    readonly survey: Survey,
    private readonly platform: Platform,
  ) {
    const { points, useMarginals } = survey;
    const levels = new Array<number>(points.length);
    const costs = new Array<number>(points.length);
    const values = new Array<number>(points.length);
    for (let index = 0; index < points.length; index++) {
      ({ level: levels[index], cost: costs[index], value: values[index] } = points[index]);
    }
    this.costs = new Readings(levels, costs);
    this.values = new Readings(levels, values);
    this.roots = marginalCurve(points, useMarginals, platform.levels);
    this.prices = new Array<number>(points.length);
    this.top = points[points.length - 1];
    this.nearTop = points[lastAtMost(levels, this.top.level - TREND_LEVELS)];
    this.lowest = platform.minSpend ? this.levelCosting(platform.minSpend) : 0;
    this.highest = this.levelCosting(platform.maxSpend ?? Infinity);
  }

  get highestPrice(): number {
    return this.roots.amounts[this.roots.amounts.length - 1] ** 2;
  }

  purchaseAt(price: number): Purchase {
    const { lowest, highest, platform } = this;
    const wanted = Math.round(this.unboundedLevelAt(price));
    const { minSpend = 0, maxSpend = Infinity } = platform;
    if (wanted >= highest && highest < platform.levels) return this.bounded(highest, maxSpend);
    if (wanted <= lowest && minSpend > 0) return this.bounded(lowest, minSpend);
    const { cost, value } = this.outcomeAt(wanted, price);
    return { steps: wanted, cost, value };
  }

  /** The best level at a price, before it is rounded to a whole one. */
  levelAt(price: number): number {
    return clamp(this.unboundedLevelAt(price), this.lowest, this.highest);
  }

  /** What a level costs and yields, given that its marginal cost is about `price`. */
  outcomeAt(level: number, price: number): Outcome {
    const { top, nearTop } = this;
    if (level <= top.level) return this.outcomeWithin(level, price);
    const added = ((top.value - nearTop.value) * (level - top.level)) / (top.level - nearTop.level);
    const meanPrice = (this.priceAt(top.level) + price) / 2;
    return { cost: top.cost + added * meanPrice, value: top.value + added };
  }

  /** How many levels lie between a level and the nearest measured one. */
  distanceToMeasured(level: number): number {
    const { levels } = this.costs;
    const index = lastAtMost(levels, level);
    return Math.min(level - levels[index], (levels.at(index + 1) ?? Infinity) - level);
  }

  /**
   * Cost can be interpolated, or had by pricing the interpolated value. The first suits smooth
   * landscapes and the second stepped ones, so this takes their mean.
   */
  private outcomeWithin(level: number, price: number): Outcome {
    const { levels, amounts: costs } = this.costs;
    const { amounts: values } = this.values;
    const from = lastAtMost(levels, level);
    if (levels[from] === level) return { cost: costs[from], value: values[from] };
    const to = from + 1;
    const value = this.values.at(level);
    this.prices[from] ||= this.priceAt(levels[from]);
    this.prices[to] ||= this.priceAt(levels[to]);
    const fromBelow = costs[from] + ((value - values[from]) * (this.prices[from] + price)) / 2;
    const fromAbove = costs[to] - ((values[to] - value) * (price + this.prices[to])) / 2;
    const share = (value - values[from]) / (values[to] - values[from]) || 0;
    const priced = clamp(fromBelow + share * (fromAbove - fromBelow), costs[from], costs[to]);
    return { cost: (priced + this.costs.at(level)) / 2, value };
  }

  private bounded(level: number, cost: number): Purchase {
    return { steps: level, cost, value: this.outcomeAt(level, this.priceAt(level)).value };
  }

  /** Below the first reading, marginal cost is taken to be in proportion to the level. */
  private unboundedLevelAt(price: number): number {
    const { levels, amounts } = this.roots;
    const root = Math.sqrt(price);
    return root < amounts[1] ? levels[1] * (root / amounts[1]) ** 2 : this.roots.levelOf(root);
  }

  private priceAt(level: number): number {
    return this.roots.at(level) ** 2;
  }

  /** Above the measurements, cost goes on as the power of the level that it shows at their top. */
  private levelCosting(spend: number): number {
    const { top, nearTop, platform } = this;
    if (spend < top.cost) return this.costs.levelOf(spend);
    if (top.cost === 0 || spend === Infinity) return platform.levels;
    const seen = Math.log(top.cost / nearTop.cost) / Math.log(top.level / nearTop.level);
    const power = seen > 0 && seen < Infinity ? seen : 2;
    return Math.min(top.level * (spend / top.cost) ** (1 / power), platform.levels);
  }
}
