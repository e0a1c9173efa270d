import type { Ladder } from '../../measured/ladder';
import { clamp } from '../../plan/clamp';
import { sumOf } from '../../plan/sum';
import type { Question } from '../../proof/question';
import type { Survey } from '../../proof/survey';
import { bisect } from '../classic/bisect';
import { isSame } from '../classic/step';
import { assessed, mapWithPauses, type Ask, type Search } from '../search';
import { concavityTests } from './concavity-tests';
import { Model, type Models } from './model/model';
import { laddersNearPredictions } from './near-predictions';
import { modelledRound } from './round';
import { awayFromStruck } from './struck';
import { OPENING } from './tuning';

/** Searches until there is a verdict, and the concavity that it leans on has stood its tests. */
export function* guided(question: Question): Search {
  for (;;) {
    yield* followModelsOrBisect(question);
    const tests = concavityTests(yield* assessed(question));
    if (tests.length === 0) return;
    yield tests;
  }
}

/**
 * Follows its models, unless they have cost as many queries as bisect could: then bisect takes
 * over. So the worst case is twice bisect's.
 */
function* followModelsOrBisect(question: Question): Search {
  for (const batch of followModels(question)) {
    if (batch.length > 0 && passesBisectBound(question, batch.length)) {
      // Galloping out from a bad prediction would double bisect's own bound.
      yield* bisect(question, false);
      return yield* followModels(question);
    }
    yield batch;
  }
}

/**
 * Each round models every landscape, solves the models for the price at which a constraint binds,
 * and asks on every platform that has a residual at that price. It ends only with a verdict: while
 * plan and bound differ, the bound rests on a run that has a level to ask.
 */
export function* followModels(question: Question): Search {
  const { measurements, ladders, limits, gap } = question;
  let models: Models = [];
  let near: ReadonlySet<Ladder> | undefined;
  for (;;) {
    const assessment = yield* assessed(question);
    if (assessment.verdict) return;
    const { revision } = measurements;
    let asks = ladders.filter(({ count, levels }) => count === 0 && levels > 0).flatMap(opening);
    if (asks.length === 0) {
      models = yield* refitted(models, assessment.surveys);
      near ??= laddersNearPredictions(ladders);
      asks = yield* modelledRound({ assessment, limits, gap, models, near });
    }
    // An answer that came during a pause may have outdated the round.
    if (asks.length === 0 && measurements.revision === revision) return;
    yield asks.map(awayFromStruck);
  }
}

function refitted(models: Models, surveys: readonly Survey[]): Search<Models> {
  return mapWithPauses(surveys, (survey) => {
    const earlier = models.at(survey.ladder.rank);
    if (earlier?.survey === survey) return earlier;
    return survey.isConcave && survey.levels > 0 ? new Model(survey) : undefined;
  });
}

/** The first query on a platform. Without concavity, only the top level limits the rest. */
function opening(ladder: Ladder): Ask[] {
  const { levels, prediction = levels * OPENING.share, platform } = ladder;
  const level = clamp(Math.round(prediction), 1, levels);
  const chosen = platform.shape === 'monotone' && level < levels ? [level, levels] : [level];
  return chosen.map((level) => ({ ladder, level }));
}

/** Whether `count` more queries would pass bisect's bound, on a problem that bisect can solve. */
function passesBisectBound(question: Question, count: number): boolean {
  const { ladders, measurements } = question;
  const bound = sumOf(ladders, (ladder) => {
    const queriesPerStep = ladder.marginalCount === ladder.count ? 1 : 2;
    return ladder.halvings * queriesPerStep;
  });
  const suits = (ladder: Ladder): boolean => suitsBisect(question.survey(ladder));
  return measurements.asked + count > bound && ladders.every(suits);
}

/** Flat steps and struck levels are outside bisect's bound, and the models pass them in far fewer rounds. */
function suitsBisect({ isConcave, points, measured, numbering }: Survey): boolean {
  const isBounded = measured.minSpend > 0 || measured.maxSpend < Infinity;
  const isRising = points.every((point, index) => index === 0 || !isSame(point, points[index - 1]));
  return isConcave && isRising && !isBounded && numbering.struck.length === 0;
}
