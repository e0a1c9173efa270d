import { highest, indexAt } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import { lastAtMost } from '../../../plan/sorted';
import type { Measurement } from '../../../problem';
import type { Survey } from '../../../proof/survey';
import type { Demand, Purchase } from '../price/demand';
import { INTERPOLATION } from '../tuning';
import { easedLevel } from './easing';
import { amountAt } from './interpolation';
import { MarginalCurve } from './marginal-curve';

/** Each platform's model, in order of rank; one that is not concave has none. */
export type Models = readonly (Model | undefined)[];

/**
 * A guess at a concave platform's whole landscape, from at least one measurement. It only steers
 * queries: no plan or proof rests on it.
 */
export class Model implements Demand {
  readonly highestPrice: number;
  private readonly marginals: MarginalCurve;
  /** The levels at which the spend bounds lie. */
  private readonly lowest: number;
  private readonly highest: number;

  constructor(readonly survey: Survey) {
    const { minSpend, maxSpend } = survey.measured;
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
    const { points } = this.survey;
    const index = indexAt(points, level);
    const [from, other] = [points[index], points.at(index + 1) ?? points[index - 1]];
    const density = (other.value - from.value) / (other.level - from.level);
    return from.value + density * (level - from.level);
  }

  /** How many levels lie between a level and the nearest measured one. */
  distanceToMeasured(level: number): number {
    const { points } = this.survey;
    const index = indexAt(points, level);
    const above = points.at(index + 1)?.level ?? Infinity;
    return Math.min(level - points[index].level, above - level);
  }

  /** What a level costs and yields, given that its marginal cost is about `price`. */
  private atLevel(level: number, price: number): Purchase {
    const { points } = this.survey;
    const index = indexAt(points, level);
    const from = points[index];
    if (from.level === level)
      return { steps: level, cost: from.cost, value: from.value, guessed: 0 };
    if (index + 1 < points.length) return this.within(index, level, price);
    const value = this.roughValue(level);
    const guessed = this.costOfValue(value - from.value, from, price);
    return { steps: level, cost: from.cost + guessed, value, guessed };
  }

  /**
   * Cost can be interpolated, or had by pricing the interpolated value. The first suits smooth
   * landscapes and the second stepped ones, so this takes a mean. The wider the run, the more its
   * steps average out, and the more the first counts.
   */
  private within(index: number, level: number, price: number): Purchase {
    const { points } = this.survey;
    const [from, to] = [points[index], points[index + 1]];
    const value = amountAt(points, 'value', index, level);
    const gained = value - from.value;
    const left = to.value - value;
    const fromBelow = from.cost + this.costOfValue(gained, from, price);
    const fromAbove = to.cost - this.costOfValue(left, to, price);
    const share = gained / (gained + left) || 0;
    const priced = clamp(fromBelow + share * (fromAbove - fromBelow), from.cost, to.cost);
    const width = 1 - from.level / to.level;
    const weight = (INTERPOLATION.mostWeight * width) / (width + INTERPOLATION.halfWeightWidth);
    const cost = priced + weight * (amountAt(points, 'cost', index, level) - priced);
    return { steps: level, cost, value, guessed: Math.min(cost - from.cost, to.cost - cost) };
  }

  private atBound(level: number, spend: number): Purchase {
    const { value } = this.atLevel(level, this.marginals.priceAt(level));
    return { steps: level, cost: spend, value, guessed: 0 };
  }

  /** The cost of the value between a point and a level whose marginal cost is `price`. */
  private costOfValue(value: number, point: Measurement, price: number): number {
    return (value * (this.marginals.priceAt(point.level) + price)) / 2;
  }

  /** Above the measurements, cost goes on as the power of the level that it shows at their top. */
  levelCosting(spend: number): number {
    const { points, levels } = this.survey;
    const top = highest(points);
    if (spend < top.cost) {
      return easedLevel(
        points,
        'cost',
        lastAtMost(points, ({ cost }) => cost, spend),
        spend,
      );
    }
    if (top.cost === 0) return levels;
    const near = points[points.length - 2];
    const seen = Math.log(top.cost / near.cost) / Math.log(top.level / near.level);
    const power = seen > 0 && seen < Infinity ? seen : 2;
    return Math.min(top.level * (spend / top.cost) ** (1 / power), levels);
  }
}
