import { highest } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import { indexUpTo } from '../../../plan/sorted';
import type { Survey } from '../../../proof/survey';
import type { Demand, Purchase } from '../price/demand';
import { INTERPOLATION } from '../tuning';
import { MarginalCurve } from './marginal-curve';
import { amountAt, levelOf, type Series } from './series';

/** Each platform's model, in order of rank; one that is not concave has none. */
export type Models = readonly (Model | undefined)[];

/**
 * A guess at a concave platform's whole landscape, from at least one measurement. It only steers
 * queries: no plan or proof rests on it.
 */
export class Model implements Demand {
  readonly highestPrice: number;
  private readonly marginals: MarginalCurve;
  /** The measured ones. */
  private readonly costs: Series;
  private readonly values: Series;
  /** The levels at which the spend bounds lie. */
  private readonly lowest: number;
  private readonly highest: number;

  constructor(readonly survey: Survey) {
    const { minSpend, maxSpend } = survey.measured;
    const levels = survey.points.map(({ level }) => level);
    this.costs = { levels, amounts: survey.points.map(({ cost }) => cost) };
    this.values = { levels, amounts: survey.points.map(({ value }) => value) };
    this.marginals = new MarginalCurve(survey);
    this.highestPrice = this.marginals.highestPrice;
    this.lowest = minSpend > 0 ? this.levelCosting(minSpend) : 0;
    this.highest = maxSpend < Infinity ? this.levelCosting(maxSpend) : survey.levels;
  }

  at(price: number): Purchase {
    const { lowest, highest, survey } = this;
    const { minSpend, maxSpend } = survey.measured;
    const wanted = Math.round(this.marginals.levelAt(price));
    if (wanted >= highest && highest < survey.levels) return this.atBound(highest, maxSpend);
    if (wanted <= lowest && minSpend > 0) return this.atBound(lowest, minSpend);
    return this.atLevel(wanted, price);
  }

  /** The best level at a price, before it is rounded to a whole one. */
  levelAt(price: number): number {
    return clamp(this.marginals.levelAt(price), this.lowest, this.highest);
  }

  /** A level's value, going by straight lines between the measured ones. */
  roughValue(level: number): number {
    const { levels, amounts: values } = this.values;
    const from = indexUpTo(levels, level);
    const other = from + 1 < levels.length ? from + 1 : from - 1;
    const density = (values[other] - values[from]) / (levels[other] - levels[from]);
    return values[from] + density * (level - levels[from]);
  }

  /** How many levels lie between a level and the nearest measured one. */
  distanceToMeasured(level: number): number {
    const { levels } = this.values;
    const from = indexUpTo(levels, level);
    return Math.min(level - levels[from], (levels.at(from + 1) ?? Infinity) - level);
  }

  /** What a level costs and yields, given that its marginal cost is about `price`. */
  private atLevel(level: number, price: number): Purchase {
    const { levels, amounts: values } = this.values;
    const from = indexUpTo(levels, level);
    const cost = this.costs.amounts[from];
    if (levels[from] === level) return { steps: level, cost, value: values[from], guessed: 0 };
    if (from + 1 < levels.length) return this.within(from, level, price);
    const value = this.roughValue(level);
    const guessed = this.costOfValue(value - values[from], levels[from], price);
    return { steps: level, cost: cost + guessed, value, guessed };
  }

  /**
   * Cost can be interpolated, or had by pricing the interpolated value. The first suits smooth
   * landscapes and the second stepped ones, so this takes a mean. The wider the run, the more its
   * steps average out, and the more the first counts.
   */
  private within(from: number, level: number, price: number): Purchase {
    const { levels, amounts: values } = this.values;
    const costs = this.costs.amounts;
    const to = from + 1;
    const value = amountAt(this.values, from, level);
    const gained = value - values[from];
    const left = values[to] - value;
    const fromBelow = costs[from] + this.costOfValue(gained, levels[from], price);
    const fromAbove = costs[to] - this.costOfValue(left, levels[to], price);
    const share = gained / (gained + left) || 0;
    const priced = clamp(fromBelow + share * (fromAbove - fromBelow), costs[from], costs[to]);
    const width = 1 - levels[from] / levels[to];
    const weight = (INTERPOLATION.mostWeight * width) / (width + INTERPOLATION.halfWeightWidth);
    const cost = priced + weight * (amountAt(this.costs, from, level) - priced);
    return { steps: level, cost, value, guessed: Math.min(cost - costs[from], costs[to] - cost) };
  }

  private atBound(level: number, spend: number): Purchase {
    const { value } = this.atLevel(level, this.marginals.priceAt(level));
    return { steps: level, cost: spend, value, guessed: 0 };
  }

  /** The cost of the value between a measured level and one whose marginal cost is `price`. */
  private costOfValue(value: number, measured: number, price: number): number {
    return (value * (this.marginals.priceAt(measured) + price)) / 2;
  }

  /** Above the measurements, cost goes on as the power of the level that it shows at their top. */
  levelCosting(spend: number): number {
    const { points, levels } = this.survey;
    const top = highest(points);
    if (spend < top.cost) return levelOf(this.costs, indexUpTo(this.costs.amounts, spend), spend);
    if (top.cost === 0) return levels;
    const near = points[points.length - 2];
    const seen = Math.log(top.cost / near.cost) / Math.log(top.level / near.level);
    const power = seen > 0 && seen < Infinity ? seen : 2;
    return Math.min(top.level * (spend / top.cost) ** (1 / power), levels);
  }
}
