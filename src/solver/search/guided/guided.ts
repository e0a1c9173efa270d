import type { Ladder } from '../../measured/ladder';
import { isPlain } from '../../plan/limits';
import { sumOf } from '../../plan/sum';
import type { Question } from '../../proof/question';
import type { Questions } from '../../proof/questions';
import type { Survey } from '../../proof/survey';
import { bisect } from '../classic/bisect';
import { isSame } from '../classic/step';
import type { Search } from '../search';
import { concavityTests } from './levels/concavity-tests';
import { followModels } from './follow-models';
import { optimisticLevels } from './levels/unmixed';

/** Answers the questions in turn, and again as long as one's answers may have upset another's proof. */
export function* guided(questions: Questions): Search {
  const [{ measurements }] = questions;
  for (let revision = -1; revision !== measurements.revision;) {
    ({ revision } = measurements);
    for (const [index, question] of questions.entries()) yield* answer(question, index + 1);
  }
}

/** Proves the best free mix, tests the concavity that it leans on, and then sees to limited mixing. */
function* answer(question: Question, searches: number): Search {
  for (;;) {
    yield* followModelsOrBisect(question.relaxed, searches);
    let asks = concavityTests(yield* question.relaxed.assessed());
    if (asks.length === 0) asks = optimisticLevels(yield* question.assessed());
    if (asks.length === 0) return;
    yield asks;
  }
}

/**
 * Follows its models, unless they have cost as many queries as bisect could: then bisect takes
 * over. So the worst case is twice bisect's.
 */
function* followModelsOrBisect(question: Question, searches: number): Search {
  for (const batch of followModels(question, searches)) {
    if (batch.length > 0 && passesBisectBound(question, batch.length, searches)) {
      // Galloping out from a bad prediction would double bisect's own bound.
      yield* bisect(question, false);
      return yield* followModels(question, searches);
    }
    yield batch;
  }
}

/** Whether `count` more queries would pass bisect's bound, on a problem that bisect can solve. */
function passesBisectBound(question: Question, count: number, searches: number): boolean {
  const { ladders, measurements, limits } = question;
  const bound = sumOf(ladders, (ladder) => {
    const queriesPerStep = ladder.marginalCount === ladder.count ? 1 : 2;
    return ladder.halvings * queriesPerStep;
  });
  const suits = (ladder: Ladder): boolean => suitsBisect(question.survey(ladder));
  return measurements.asked + count > bound * searches && isPlain(limits) && ladders.every(suits);
}

/** Flat steps and struck levels are outside bisect's bound, and the models pass them in far fewer rounds. */
function suitsBisect({ isConcave, points, measured, numbering }: Survey): boolean {
  const isBounded = measured.minSpend > 0 || measured.maxSpend < Infinity;
  const isRising = points.every((point, index) => index === 0 || !isSame(point, points[index - 1]));
  return isConcave && isRising && !isBounded && numbering.struck.length === 0;
}
