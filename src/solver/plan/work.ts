/** A long computation. Each yield is a pause, in which its host can serve others. */
export type Work<Result> = Generator<readonly never[], Result, void>;

export const PAUSE: readonly never[] = [];

/** About a millisecond of work on platforms. */
const ITEMS_PER_SLICE = 250;

export function* mapWithPauses<Item, Result>(
  items: readonly Item[],
  transform: (item: Item) => Result,
  itemsPerSlice = ITEMS_PER_SLICE,
): Work<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (results.push(transform(item)) % itemsPerSlice === 0) yield PAUSE;
  return results;
}

export function withoutPauses<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}
