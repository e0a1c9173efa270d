/** A running total that carries its rounding error along (two-sum), so that it does not drift. */
export class Sum {
  private rounded = 0;
  private error = 0;

  add(term: number): void {
    const next = this.rounded + term;
    const added = next - this.rounded;
    this.error += this.rounded - (next - added) + (term - added);
    this.rounded = next;
  }

  get total(): number {
    return this.rounded + this.error;
  }
}

export function sumOf<T>(items: readonly T[], term: (item: T, index: number) => number): number {
  const sum = new Sum();
  for (let index = 0; index < items.length; index++) sum.add(term(items[index], index));
  return sum.total;
}
