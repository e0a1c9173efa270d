/** A running total that carries its rounding error along (Neumaier), so that it does not drift. */
export class Sum {
  private rounded = 0;
  private error = 0;

  add(term: number): void {
    const next = this.rounded + term;
    this.error +=
      Math.abs(this.rounded) >= Math.abs(term)
        ? this.rounded - next + term
        : term - next + this.rounded;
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
