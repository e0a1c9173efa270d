/** A computation that pauses about every millisecond, so that its caller can do other work. */
export type Steps<Result> = Generator<void, Result, void>;

/** So many platforms take about a millisecond to fit. Lighter work takes a multiple of them. */
export const PLATFORMS_A_STEP = 2;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `items.map(convert)`, with a pause after every `stride` items. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  stride: number,
  convert: (item: Item, index: number) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    results.push(convert(items[index], index));
    if (results.length % stride === 0) yield;
  }
  return results;
}
