import type { Question } from '../../proof/question';
import { sumOf } from '../../plan/sum';
import type { Search } from '../search';
import { compareSteps } from './step';
import type { Step } from './step';
import { matchingMC, optCheck, roundUp, stepsAt } from './subroutines';
import type { Range } from './subroutines';

/** The paper's Algorithm 4. Returns the fractional optimum's levels. */
export function* medianOfMedians(question: Question): Search<number[]> {
  const windows = question.ladders.map(({ levels }) => ({ low: 0, high: levels }));
  const levels = yield* searchWindows(question, windows);
  return yield* roundUp(question, levels ?? windows.map(() => 0));
}

/**
 * The almost-optimal levels, if they lie in the windows and are not all 0.
 *
 * Invariant: if they do, the last step of their prefix is among the candidates. Each pass tries the
 * weighted median of the candidates' midpoints, and so rules out a quarter of the candidates.
 */
export function* searchWindows(
  question: Question,
  windows: readonly Range[],
): Search<number[] | undefined> {
  const { ladders } = question;
  const candidates = windows.map(({ low, high }) => ({ low: Math.max(low, 1), high }));
  const sizeOf = ({ low, high }: Range): number => high - low + 1;

  while (candidates.some((range) => sizeOf(range) > 0)) {
    const middles = candidates.map((range) =>
      sizeOf(range) > 0 ? Math.floor((range.low + range.high) / 2) : 0,
    );
    const ranked = (yield* stepsAt(ladders, middles)).sort(compareSteps);
    const median = weightedMedian(ranked.map(({ ladder }) => sizeOf(candidates[ladder.rank])));

    const result = yield* tryPivot(question, windows, ranked[median]);
    if (result === 'too-cheap') {
      for (const step of ranked.slice(0, median + 1))
        candidates[step.ladder.rank].low = step.level + 1;
    } else if (result === 'too-dear') {
      for (const step of ranked.slice(median)) candidates[step.ladder.rank].high = step.level - 1;
    } else {
      return result;
    }
  }
  return undefined;
}

/** Whether the optimal prefix ends at `pivot`, and then its levels. */
function* tryPivot(
  question: Question,
  windows: readonly Range[],
  pivot: Step,
): Search<number[] | 'too-cheap' | 'too-dear'> {
  const { ladders } = question;
  const lowest = yield* stepsAt(
    ladders,
    windows.map(({ low }) => low),
  );
  if (lowest.some((step) => compareSteps(step, pivot) > 0)) return 'too-cheap';
  const levels = yield* matchingMC(ladders, windows, pivot);
  const check = yield* optCheck(question, levels);
  if (check === 'almost-optimal') return levels;
  return check === 'not-optimal' ? 'too-cheap' : 'too-dear';
}

/** The first index at which the weights so far make up half of all. */
function weightedMedian(weights: readonly number[]): number {
  let rest = sumOf(weights, (weight) => weight) / 2;
  return weights.findIndex((weight) => (rest -= weight) <= 0);
}
