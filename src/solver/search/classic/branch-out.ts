import type { Question } from '../../proof/question';
import { searchWindows } from './median-of-medians';
import { predictedLevel } from '../prediction';
import type { Search } from '../search';
import { optCheck, roundUp } from './subroutines';

/**
 * The paper's Algorithm 5: median of medians in windows around the prediction, whose radius is
 * squared each time. A platform without a prediction has its whole ladder as its window. Returns
 * the fractional optimum's levels.
 */
export function* branchOut(question: Question): Search<number[]> {
  const { ladders } = question;
  const predicted = ladders.map(predictedLevel);
  if (predicted.every((level) => level !== undefined)) {
    const check = yield* optCheck(question, predicted);
    if (check === 'almost-optimal') return yield* roundUp(question, predicted);
  }

  const nothing = ladders.map(() => 0);
  for (let radius = 2; ; radius *= radius) {
    const windows = ladders.map(({ rank, levels }) => ({
      low: Math.max((predicted[rank] ?? 0) - radius, 0),
      high: Math.min((predicted[rank] ?? Infinity) + radius, levels),
    }));
    const levels = yield* searchWindows(question, windows);
    if (levels) return yield* roundUp(question, levels);

    // The empty prefix has no last step for the windows' search to find.
    if (windows.some(({ low }) => low > 0)) continue;
    const isLast = windows.every(({ high }, rank) => high === ladders[rank].levels);
    if (isLast || (yield* optCheck(question, nothing)) === 'almost-optimal') {
      return yield* roundUp(question, nothing);
    }
  }
}
