import type { Ladder } from '../measured/ladder';
import type { Question } from '../proof/question';
import type { Survey } from '../proof/survey';
import { measure, together } from './search';
import type { Search } from './search';

/** Slopes this close are a tie, between which the prediction may have chosen either way. */
const TIE = 1e-9;

export function predictedLevel({ prediction }: Ladder): number | undefined {
  return prediction === undefined ? undefined : Math.floor(prediction);
}

/**
 * Proves a correct prediction in the fewest queries there are: the predicted level and the one
 * above, and then the one below unless a marginal cost says as much. The last is asked only if the
 * first two leave the prediction standing.
 */
export function* tryPrediction(question: Question): Search {
  const { ladders } = question;
  const predicted = ladders.map(predictedLevel);
  if (!predicted.every((level) => level !== undefined)) return;

  yield* together(ladders.map((l) => measure(l, predicted[l.rank], predicted[l.rank] + 1)));
  const { surveys, plan, verdict } = yield* question.assessed();
  if (verdict || !plan) return;
  const { spends, margin } = plan;
  if (!surveys.every((s, rank) => isKept(s, predicted[rank], spends[rank], margin))) return;

  const unproved = ladders.filter((l) => l.at(predicted[l.rank]).marginalCost === undefined);
  yield* together(unproved.map((ladder) => measure(ladder, predicted[ladder.rank] - 1)));
}

/** Whether the plan stays at the predicted level, but for steps that tie with its margin. */
function isKept(
  { ladder, measured }: Survey,
  level: number,
  spend: number,
  margin: number,
): boolean {
  const { cost } = ladder.at(level);
  if (spend === cost) return true;
  const { hull } = measured;
  const corner = hull.cornerAt(Math.min(spend, cost));
  const isTied = Math.abs(hull.slopes[corner] - margin) <= margin * TIE;
  return isTied || (spend > cost && spend === measured.maxSpend);
}
