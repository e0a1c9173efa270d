/** A sum of figures that were rounded for a report. */
export class Sum {
  amount = 0;
  count = 0;
  largest = 0;
  /** The last place that the parts are written to. */
  #step = 1;

  add(part: number): void {
    this.amount += part;
    this.count += 1;
    this.largest = Math.max(this.largest, part);
    this.#step = Math.min(this.#step, stepOf(part));
  }

  /** Whether a total differs from the sum by no more than rounding explains, and by at most 1%. */
  mayBe(total: number): boolean {
    const rounding = (Math.min(this.#step, stepOf(total)) * (this.count + 1)) / 2;
    return Math.abs(total - this.amount) <= Math.min(rounding, this.amount / 100);
  }
}

function stepOf(amount: number): number {
  if (Number.isInteger(amount)) return 1;
  return Number.isInteger(amount * 10) ? 0.1 : 0.01;
}
