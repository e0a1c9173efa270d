import type { Ladder } from '../../measured/ladder';
import type { Measurements } from '../../measured/measurements';
import { sumOf } from '../../plan/sum';
import { bisect } from '../classic/bisect';
import { assessed, mapLadders } from '../search';
import type { Ask, Search } from '../search';
import { isSame } from '../step';
import { clamp } from '../../plan/clamp';
import { Model } from './model';
import { modelledRound } from './round';
import { trustedLadders } from './trust';

/** Where the first query lies on a ladder without a prediction. */
const FIRST_SHARE = 0.6;

/**
 * Follows its models, unless they have cost as many queries as bisect could: then bisect takes
 * over. So the worst case is twice bisect's.
 */
export function* guided(measurements: Measurements): Search {
  for (const batch of followModels(measurements)) {
    if (batch.length > 0 && isOverdrawn(measurements, batch.length)) {
      // Galloping out from a bad prediction would double bisect's own bound.
      yield* bisect(measurements, false);
      return yield* followModels(measurements);
    }
    yield batch;
  }
}

/**
 * Each round models every landscape, solves the models for the price at which a constraint binds,
 * and asks on every platform that the bound leaves in doubt at that price. It ends only with a
 * verdict: while plan and bound differ, the bound rests on a run that has a level to ask.
 */
export function* followModels(measurements: Measurements): Search {
  const { ladders } = measurements;
  let models: (Model | undefined)[] = [];
  let trusted: ReadonlySet<Ladder> | undefined;
  const modelOf = (ladder: Ladder): Model | undefined =>
    ladder.survey.isConcave ? (models.at(ladder.rank) ?? new Model(ladder)).fit() : undefined;

  for (;;) {
    const { count: known } = measurements;
    let asks = ladders.filter(({ count }) => count === 0).flatMap(opening);
    // Before the assessment, so that each ladder is surveyed and modelled while it is in the cache.
    if (asks.length === 0) models = yield* mapLadders(ladders, modelOf);
    if ((yield* assessed(measurements)).verdict) return;
    if (asks.length === 0) {
      asks = yield* modelledRound(measurements, models, (trusted ??= trustedLadders(ladders)));
    }
    // An answer that came during a pause may have outdated the round.
    if (asks.length === 0 && measurements.count === known) return;
    yield asks;
  }
}

/** The first query on a platform. Without concavity, only the top level limits the rest. */
function opening(ladder: Ladder): Ask[] {
  const { levels, prediction = levels * FIRST_SHARE, shape } = ladder.platform;
  const level = clamp(Math.round(prediction), 1, levels);
  const chosen = shape === 'monotone' && level < levels ? [level, levels] : [level];
  return chosen.map((level) => ({ ladder, level }));
}

/** Whether `count` more queries would pass bisect's bound, on a problem that bisect can solve. */
function isOverdrawn({ ladders, asked }: Measurements, count: number): boolean {
  const bound = sumOf(ladders, (ladder) => {
    const queriesPerStep = ladder.marginalCount === ladder.count ? 1 : 2;
    return ladder.halvings * queriesPerStep;
  });
  return asked + count > bound && ladders.every(suitsBisect);
}

/** Flat steps are outside bisect's bound, and the models gallop over them in far fewer rounds. */
function suitsBisect({ platform, survey, points }: Ladder): boolean {
  const isBounded = Boolean(platform.minSpend) || platform.maxSpend !== undefined;
  const isRising = points
    .toArray()
    .every((p, index, all) => index === 0 || !isSame(p, all[index - 1]));
  return survey.isConcave && isRising && !isBounded;
}
