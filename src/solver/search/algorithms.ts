import type { Question } from '../proof/question';
import type { Algorithm } from '../problem';
import { bisect } from './classic/bisect';
import { branchOut } from './classic/branch-out';
import { exhaustive } from './exhaustive';
import { concavityTests } from './guided/concavity-tests';
import { followModels, guided } from './guided/guided';
import { medianOfMedians } from './classic/median-of-medians';
import { tryPrediction } from './prediction';
import { assessed } from './search';
import type { Search } from './search';

/** The one place where an algorithm's name becomes a search. */
export function* searchFor(algorithm: Algorithm, question: Question): Search {
  switch (algorithm) {
    case 'guided':
      yield* tryPrediction(question);
      return yield* guided(question);
    case 'bisect':
      yield* tryPrediction(question);
      yield* bisect(question, true);
      return yield* completeProof(question);
    case 'median-of-medians':
      yield* medianOfMedians(question);
      return yield* completeProof(question);
    case 'branch-out':
      yield* tryPrediction(question);
      yield* branchOut(question);
      return yield* completeProof(question);
    case 'exhaustive':
      return yield* exhaustive(question);
  }
}

/** Whether there is a verdict that the algorithm stands by. */
export function hasProof(algorithm: Algorithm, { assessment }: Question): boolean {
  if (!assessment.verdict) return false;
  return algorithm !== 'guided' || concavityTests(assessment).length === 0;
}

/**
 * A search that compares marginal costs ends with its proof complete, unless rounded answers or a
 * volunteered curve that is not concave have misled it. Then guided asks the few levels that are
 * missing. A real dent is left uncertified, as closing it could take many times the search's bound.
 */
function* completeProof(question: Question): Search {
  yield* assessed(question);
  const isDented = (): boolean =>
    question.assessment.surveys.some(({ isConcave, runs }) => !isConcave && runs.length > 0);
  for (const batch of followModels(question)) {
    if (batch.length > 0 && isDented()) return;
    yield batch;
  }
}
