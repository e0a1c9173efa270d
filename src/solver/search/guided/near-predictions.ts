/**
 * When to believe predictions over models. After the first round a model rests on one step, and on
 * a rough landscape it may point hundreds of levels away from a prediction that is off by three.
 */
import type { Ladder } from '../../measured/ladder';
import { highest } from '../../measured/points';
import { clamp } from '../../plan/clamp';
import type { Survey } from '../../proof/survey';
import { predictedLevel } from '../prediction';
import { NEAR_PREDICTIONS } from './tuning';

const { radii, closeShare, closeLevels, outlierFactor } = NEAR_PREDICTIONS;

/** The step up from a predicted level. */
interface PredictedStep {
  readonly level: number;
  /** The logarithm of its marginal cost. */
  readonly logCost: number;
}

/**
 * The platforms whose predictions seem near. At the optimum all marginal costs are equal, so how
 * well they agree at the predicted levels shows how good those are.
 */
export function laddersNearPredictions(ladders: readonly Ladder[]): ReadonlySet<Ladder> {
  if (ladders.some((ladder) => predictedLevel(ladder) === undefined)) return new Set();
  const steps = ladders.map(predictedStep);
  const known = steps.filter((step) => step !== undefined);
  const median = known.map(({ logCost }) => logCost).sort((a, b) => a - b)[known.length >> 1];
  // How far off each is, if marginal cost is in proportion to the level.
  const errors = known.map(({ level, logCost }) => level * Math.abs(Math.expm1(median - logCost)));
  // The median agrees with itself, so it takes two.
  const close = errors.filter((error) => error <= closeLevels).length;
  if (close < 2 || close <= closeShare * known.length) return new Set();
  const isOutlier = ({ logCost }: PredictedStep): boolean =>
    Math.abs(logCost - median) > Math.log(outlierFactor);
  return new Set(ladders.filter(({ rank }) => !(steps[rank] && isOutlier(steps[rank]))));
}

/** The level nearest `level` that is within the next radius beyond what is measured. */
export function withinRadius({ ladder, points }: Survey, level: number): number {
  const { prediction = level } = ladder;
  const radiusBeyond = (measured: number): number =>
    radii.find((radius) => radius > measured + 0.5) ?? Infinity;
  const lowest = prediction - radiusBeyond(prediction - points[1].level);
  return clamp(level, lowest, prediction + radiusBeyond(highest(points).level - prediction));
}

function predictedStep(ladder: Ladder): PredictedStep | undefined {
  const level = (predictedLevel(ladder) ?? 0) + 1;
  const isMeasured = ladder.has(level - 1) && ladder.has(level);
  if (!isMeasured || ladder.platform.shape === 'monotone') return undefined;
  const [from, to] = [ladder.at(level - 1), ladder.at(level)];
  const logCost = Math.log((to.cost - from.cost) / (to.value - from.value));
  return Number.isFinite(logCost) ? { level, logCost } : undefined;
}
