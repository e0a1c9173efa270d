import type { Points } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import { indexUpTo } from '../../../plan/sorted';
import type { Survey } from '../../../proof/survey';
import { MARGINALS } from '../tuning';
import { levelOf, type Series } from './series';

/** A guess at a concave platform's marginal cost, at every level. */
export class MarginalCurve {
  readonly highestPrice: number;
  /**
   * Readings of the square root of marginal cost; step k lies at k − ½. Marginal cost grows linearly
   * on some ladders and exponentially on others, and the root suits both.
   */
  private readonly roots: Series;

  constructor(survey: Survey) {
    this.roots = extended(readingsOf(survey), survey.levels);
    this.highestPrice = this.roots.amounts[this.roots.amounts.length - 1] ** 2;
  }

  /** Below the first reading, marginal cost is taken to be in proportion to the level. */
  levelAt(price: number): number {
    const { levels, amounts: roots } = this.roots;
    const root = Math.sqrt(price);
    const from = indexUpTo(roots, root);
    if (from === levels.length - 1) return levels[from];
    if (from === 0) return levels[1] * (root / roots[1]) ** 2;
    return levelOf(this.roots, from, root);
  }

  /** Going by straight lines between the readings. */
  priceAt(level: number): number {
    const { levels, amounts: roots } = this.roots;
    const from = indexUpTo(levels, level);
    if (from === levels.length - 1) return this.highestPrice;
    const t = (level - levels[from]) / (levels[from + 1] - levels[from]);
    return (roots[from] + t * (roots[from + 1] - roots[from])) ** 2;
  }
}

/**
 * Each chord's slope is the mean marginal cost of its steps, weighted by their value. So it is read
 * at the chord's centre of value.
 */
function readingsOf({ points, useMarginals }: Survey): Series {
  const [levels, roots] = [[0], [0]];
  const read = (level: number, marginalCost: number): void => {
    const last = levels.length - 1;
    if (!(marginalCost > 0 && marginalCost < Infinity) || level <= levels[last]) return;
    levels.push(level);
    roots.push(Math.max(Math.sqrt(marginalCost), roots[last]));
  };
  for (let index = 0; index + 1 < points.length; index++) {
    const [from, to] = [points[index], points[index + 1]];
    const width = to.level - from.level;
    const reported = useMarginals ? to.marginalCost : undefined;
    if (reported === undefined || width > 1) {
      const chord = (to.cost - from.cost) / (to.value - from.value);
      read(from.level + centreOfValue(points, index) * width, chord);
    }
    if (reported !== undefined) read(to.level - 0.5, reported);
  }
  return { levels, amounts: roots };
}

/** Above the readings, marginal cost goes on as a power of the level. */
function extended(readings: Series, top: number): Series {
  const { levels, amounts: roots } = readings;
  const last = levels.length - 1;
  if (last === 0) return readings;
  const beyond: number[] = [];
  for (let level = levels[last]; level < top;) beyond.push((level = Math.min(level * 4, top)));
  const power = growthPower(readings);
  const rootAt = (level: number): number => roots[last] * (level / levels[last]) ** (power / 2);
  return { levels: levels.concat(beyond), amounts: roots.concat(beyond.map(rootAt)) };
}

/** The power of the level that marginal cost grows with at the last reading. */
function growthPower({ levels, amounts: roots }: Series): number {
  const { usualPower, convincingLevels, leastPower, mostPower } = MARGINALS;
  const last = levels.length - 1;
  if (last < 2) return usualPower;
  const seen =
    (2 * Math.log(roots[last] / roots[last - 1])) / Math.log(levels[last] / levels[last - 1]);
  const span = levels[last] - levels[last - 1];
  const power = usualPower + ((seen - usualPower) * span) / (span + convincingLevels);
  return clamp(power, leastPower, mostPower);
}

/**
 * How far along the chord from a point to the next its centre of value lies, from 0 to 1.
 * Value per level is taken to change exponentially, at the rate that the stretches either side show.
 */
function centreOfValue(points: Points, from: number): number {
  const widthOf = (index: number): number => points[index + 1].level - points[index].level;
  const densityOf = (index: number): number =>
    (points[index + 1].value - points[index].value) / widthOf(index);
  const width = widthOf(from);
  const density = densityOf(from);
  if (width === 1 || density <= 0) return 0.5;

  let rate = 0;
  let weights = 0;
  for (const side of [-1, 1]) {
    const beside = from + side;
    if (beside < 0 || beside + 1 >= points.length || densityOf(beside) === 0) continue;
    const stretch = widthOf(beside);
    const distance = (stretch + width) / 2;
    const weight = stretch / (stretch + MARGINALS.densityLevels);
    rate += (weight * side * Math.log(Math.abs(densityOf(beside)) / density)) / distance ** 2;
    weights += 1 / distance;
  }
  const growth = weights > 0 ? (rate / weights) * width : 0;
  return Math.abs(growth) > 1e-3 ? 1 / (1 - Math.exp(-growth)) - 1 / growth : 0.5;
}
