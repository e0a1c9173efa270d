import type { Ladder } from '../measured/ladder';
import type { Measurements } from '../measured/measurements';
import { assessed, measure, together } from './search';
import type { Search } from './search';

/** Slopes this close are a tie, between which the prediction may have chosen either way. */
const TIE = 1e-9;

export function predictedLevel({ platform }: Ladder): number | undefined {
  return platform.prediction === undefined ? undefined : Math.floor(platform.prediction);
}

/**
 * Proves a correct prediction in the fewest queries there are: the predicted level and the one
 * above, and then the one below unless a marginal cost says as much. The last is asked only if the
 * first two leave the prediction standing.
 */
export function* tryPrediction(measurements: Measurements): Search {
  const { ladders } = measurements;
  const predicted = ladders.map(predictedLevel);
  if (!predicted.every((level) => level !== undefined)) return;

  yield* together(ladders.map((l) => measure(l, predicted[l.rank], predicted[l.rank] + 1)));
  const { plan, verdict } = yield* assessed(measurements);
  if (verdict || !plan) return;
  if (!ladders.every((l) => isKept(l, predicted[l.rank], plan.spends[l.rank], plan.margin))) return;

  const unproved = ladders.filter((l) => l.at(predicted[l.rank]).marginalCost === undefined);
  yield* together(unproved.map((ladder) => measure(ladder, predicted[ladder.rank] - 1)));
}

/** Whether the plan stays at the predicted level, but for steps that tie with its margin. */
function isKept(ladder: Ladder, level: number, spend: number, margin: number): boolean {
  const { cost } = ladder.at(level);
  if (spend === cost) return true;
  const { hull } = ladder.survey.measured;
  const corner = hull.cornerAt(Math.min(spend, cost));
  const isTied = Math.abs(hull.slope(corner) - margin) <= margin * TIE;
  return isTied || (spend > cost && spend === ladder.platform.maxSpend);
}
