import { indexAt, type Points } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import { lastAtMost } from '../../../plan/sorted';
import type { Survey } from '../../../proof/survey';
import { MARGINALS } from '../tuning';
import { easedLevel } from './easing';

/**
 * The square root of marginal cost at a level; step k lies at k − ½. Marginal cost grows linearly on
 * some ladders and exponentially on others, and the root suits both.
 */
interface Reading {
  readonly level: number;
  readonly root: number;
}

/** A guess at a concave platform's marginal cost, at every level. */
export class MarginalCurve {
  readonly highestPrice: number;
  private readonly readings: readonly Reading[];

  constructor(survey: Survey) {
    const measured = readingsOf(survey);
    this.readings = [...measured, ...extension(measured, survey.levels)];
    this.highestPrice = this.readings[this.readings.length - 1].root ** 2;
  }

  /** Below the first reading, marginal cost is taken to be in proportion to the level. */
  levelAt(price: number): number {
    const { readings } = this;
    const root = Math.sqrt(price);
    const from = lastAtMost(readings, (reading) => reading.root, root);
    if (from === readings.length - 1) return readings[from].level;
    if (from === 0) return readings[1].level * (root / readings[1].root) ** 2;
    return easedLevel(readings, 'root', from, root);
  }

  /** Going by straight lines between the readings. */
  priceAt(level: number): number {
    const index = indexAt(this.readings, level);
    const [from, to] = [this.readings[index], this.readings.at(index + 1)];
    if (!to) return this.highestPrice;
    const t = (level - from.level) / (to.level - from.level);
    return (from.root + t * (to.root - from.root)) ** 2;
  }
}

/**
 * Each chord's slope is the mean marginal cost of its steps, weighted by their value. So it is read
 * at the chord's centre of value.
 */
function readingsOf({ points, useMarginals }: Survey): Reading[] {
  const readings = [{ level: 0, root: 0 }];
  const read = (level: number, marginalCost: number): void => {
    const last = readings[readings.length - 1];
    if (!(marginalCost > 0 && marginalCost < Infinity) || level <= last.level) return;
    readings.push({ level, root: Math.max(Math.sqrt(marginalCost), last.root) });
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
  return readings;
}

/** Above the readings, marginal cost goes on as a power of the level. */
function extension(readings: readonly Reading[], top: number): Reading[] {
  if (readings.length < 2) return [];
  const last = readings[readings.length - 1];
  const power = growthPower(readings);
  const extended: Reading[] = [];
  for (let { level } = last; level < top;) {
    level = Math.min(level * 4, top);
    extended.push({ level, root: last.root * (level / last.level) ** (power / 2) });
  }
  return extended;
}

/** The power of the level that marginal cost grows with at the last reading. */
function growthPower(readings: readonly Reading[]): number {
  const { usualPower, convincingLevels, leastPower, mostPower } = MARGINALS;
  if (readings.length < 3) return usualPower;
  const last = readings[readings.length - 1];
  const earlier = readings[readings.length - 2];
  const seen = (2 * Math.log(last.root / earlier.root)) / Math.log(last.level / earlier.level);
  const span = last.level - earlier.level;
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
