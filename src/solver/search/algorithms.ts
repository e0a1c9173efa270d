import { unaskedCurrentLevels } from '../measured/current';
import type { Algorithm } from '../problem';
import type { Question } from '../proof/question';
import type { Questions } from '../proof/questions';
import { bisect } from './classic/bisect';
import { branchOut } from './classic/branch-out';
import { medianOfMedians } from './classic/median-of-medians';
import { exhaustive } from './exhaustive';
import { concavityTests } from './guided/levels/concavity-tests';
import { followModels } from './guided/follow-models';
import { guided } from './guided/guided';
import { tryPrediction } from './prediction';
import type { Ask, Search } from './search';

/** The one place where an algorithm's name becomes a search. */
export function* searchFor(algorithm: Algorithm, questions: Questions): Search {
  const [question] = questions;
  yield currentAsks(question);
  switch (algorithm) {
    case 'guided':
      yield* tryPrediction(question.relaxed);
      return yield* guided(questions);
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

/** Today's levels come first, since spend bounds may follow from them. */
export function currentAsks({ ladders }: Question): Ask[] {
  return ladders.flatMap((ladder) =>
    unaskedCurrentLevels(ladder).map((own) => ({ ladder, level: ladder.numbering.fromOwn(own) })),
  );
}

/**
 * A search that compares marginal costs ends with its proof complete, unless rounded answers or a
 * volunteered curve that is not concave have misled it. Then guided asks the few levels that are
 * missing. A real dent is left uncertified, as closing it could take many times the search's bound.
 */
function* completeProof(question: Question): Search {
  const isDented = (): boolean =>
    question.assessment.surveys.some(({ isConcave, runs }) => !isConcave && runs.length > 0);
  for (const batch of followModels(question)) {
    if (batch.length > 0 && isDented()) return;
    yield batch;
  }
}
