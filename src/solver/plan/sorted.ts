/** In a list whose keys do not fall, the last index with a key of at most `limit`, or else 0. */
export function lastAtMost<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
  limit: number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyOf(items[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The same, in a list of numbers. */
export function indexUpTo(numbers: readonly number[], limit: number): number {
  return lastAtMost(numbers, (number) => number, limit);
}
