import type { Ladder } from '../measured/ladder';

/** A level that a search wants measured. */
export interface Ask {
  readonly ladder: Ladder;
  readonly level: number;
}

/**
 * Decides what to ask next, and nothing else. It yields batches of distinct levels, and finds them
 * measured when it wakes. Levels that are measured already cost nothing, so a search can be run
 * again from its start. A batch with nothing to ask is a pause, as in `Work`.
 */
export type Search<Result = void> = Generator<readonly Ask[], Result, void>;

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
