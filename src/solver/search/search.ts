import type { Assessment } from '../proof/assessment';
import type { Ladder } from '../measured/ladder';
import type { Question } from '../proof/question';

/** A level that a search wants measured. */
export interface Ask {
  readonly ladder: Ladder;
  readonly level: number;
}

/**
 * Decides what to ask next, and nothing else. It yields batches of distinct levels, and finds them
 * measured when it wakes. Levels that are measured already cost nothing, so a search can be run
 * again from its start. A batch with nothing to ask lets the host serve others.
 */
export type Search<Result = void> = Generator<readonly Ask[], Result, void>;

export const PAUSE: readonly Ask[] = [];

/** About a millisecond of work on platforms. */
const ITEMS_PER_SLICE = 250;

export function* mapWithPauses<Item, Result>(
  items: readonly Item[],
  transform: (item: Item) => Result,
  itemsPerSlice = ITEMS_PER_SLICE,
): Search<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (results.push(transform(item)) % itemsPerSlice === 0) yield PAUSE;
  return results;
}

/** The present assessment, worked out with pauses. */
export function* assessed(question: Question): Search<Assessment> {
  if (!question.isAssessed)
    yield* mapWithPauses(question.ladders, (ladder) => question.survey(ladder));
  return question.assessment;
}

/** Runs searches of different platforms side by side, so that they share rounds. */
export function* together<T>(searches: readonly Search<T>[]): Search<T[]> {
  const results = new Array<T>(searches.length);
  let running = searches.map((search, index) => ({ search, index }));
  while (running.length > 0) {
    const batch: Ask[] = [];
    running = running.filter(({ search, index }) => {
      const next = search.next();
      if (next.done) results[index] = next.value;
      else batch.push(...next.value);
      return !next.done;
    });
    yield batch;
  }
  return results;
}

/** Measures those of the levels that are on the ladder. */
export function* measure(ladder: Ladder, ...levels: number[]): Search {
  const asks = levels
    .filter((level) => level > 0 && level <= ladder.levels && !ladder.has(level))
    .map((level) => ({ ladder, level }));
  if (asks.length > 0) yield asks;
}
