import type { Measurements } from '../measured/measurements';
import type { Algorithm } from '../problem';
import { bisect } from './classic/bisect';
import { branchOut } from './classic/branch-out';
import { exhaustive } from './exhaustive';
import { followModels, guided } from './guided/guided';
import { medianOfMedians } from './classic/median-of-medians';
import { tryPrediction } from './prediction';
import { assessed } from './search';
import type { Search } from './search';

/** The one place where an algorithm's name becomes a search. */
export function* searchFor(algorithm: Algorithm, measurements: Measurements): Search {
  switch (algorithm) {
    case 'guided':
      yield* tryPrediction(measurements);
      return yield* guided(measurements);
    case 'bisect':
      yield* tryPrediction(measurements);
      yield* bisect(measurements, true);
      return yield* completeProof(measurements);
    case 'median-of-medians':
      yield* medianOfMedians(measurements);
      return yield* completeProof(measurements);
    case 'branch-out':
      yield* tryPrediction(measurements);
      yield* branchOut(measurements);
      return yield* completeProof(measurements);
    case 'exhaustive':
      return yield* exhaustive(measurements);
  }
}

/**
 * A search that compares marginal costs ends with its proof complete, unless rounded answers or a
 * volunteered curve that is not concave have misled it. Then guided asks the few levels that are
 * missing. A real dent is left uncertified, as closing it could take many times the search's bound.
 */
function* completeProof(measurements: Measurements): Search {
  yield* assessed(measurements);
  const isDented = (): boolean =>
    measurements.ladders.some(({ survey }) => !survey.isConcave && survey.findRuns().length > 0);
  for (const batch of followModels(measurements)) {
    if (batch.length > 0 && isDented()) return;
    yield batch;
  }
}
