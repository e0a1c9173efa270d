export function sumOf<Item>(
  items: readonly Item[],
  of: (item: Item, index: number) => number,
): number {
  return items.reduce((sum, item, index) => sum + of(item, index), 0);
}

/** `undefined` if nothing has weight. */
export function meanOf<Item>(
  items: readonly Item[],
  of: (item: Item) => number,
  weightOf: (item: Item) => number = () => 1,
): number | undefined {
  const weight = sumOf(items, weightOf);
  return weight > 0 ? sumOf(items, (item) => weightOf(item) * of(item)) / weight : undefined;
}

/**
 * The variance of a heavy-tailed prior, given how far from its mean the data lie: a prior that is
 * plainly wrong gives way. This is Student's t with four degrees of freedom.
 */
export function yieldingVariance(spread: number, distance: number): number {
  return (4 * spread ** 2 + distance ** 2) / 5;
}
