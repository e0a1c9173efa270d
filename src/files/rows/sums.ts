import { guessDecimalMark } from '../figures/decimal-mark';
import { amountOf, type DecimalMark } from '../figures/numerals';
import { Sum } from '../figures/sum';
import type { Heading } from '../headings/heading';
import type { RowColumns } from '../tables/columns';
import { cellAt, type Row, type TableOptions } from '../tables/table';

type Totals = Record<'cost' | 'value', Sum>;

/** How many rows at each end of a table show its decimal mark. */
const SAMPLE_SIZE = 500;

/**
 * By how many the excluded rows among a row's parts may outnumber the others. Beyond that they are
 * names that look like totals, and passing them all for each would take quadratic time.
 */
const MAX_EXCESS = 100;

/** Tells whether a row is the sum of others. An excluded row counts among those once admitted. */
export class Sums {
  readonly #mark: DecimalMark;
  readonly #excluded: Set<Row>;
  readonly #all: Totals = { cost: new Sum(), value: new Sum() };

  constructor(
    private readonly rows: readonly Row[],
    excluded: Iterable<Row>,
    private readonly columns: RowColumns,
    { decimalMark }: TableOptions,
  ) {
    const figures = [columns.cost, columns.value].filter((column) => !!column);
    const sample = [...rows.slice(0, SAMPLE_SIZE), ...rows.slice(-SAMPLE_SIZE)];
    this.#mark = decimalMark ?? guessDecimalMark(sample, figures);
    this.#excluded = new Set(excluded);
    for (const row of rows) if (!this.#excluded.has(row)) this.#add(this.#all, row);
  }

  admit(row: Row): void {
    if (this.#excluded.delete(row)) this.#add(this.#all, row);
  }

  costOf(row: Row): number {
    return this.#amount(row, this.columns.cost) ?? 0;
  }

  /** Whether a row is the sum of all the others that count, and those are `least` or more. */
  isSumOfAll(row: Row, least: number): boolean {
    if (this.#excluded.has(row)) return this.#equals(row, this.#all, least);
    return this.isSumOf(
      row,
      this.rows.filter((other) => other !== row),
      least,
    );
  }

  /** Whether an excluded row costs about as much as all that count, or more, as under a filter. */
  coversAll(row: Row): boolean {
    const { count, amount } = this.#all.cost;
    return count > 0 && this.costOf(row) >= 0.99 * amount;
  }

  /** Whether an excluded row costs at least as much as any one that counts. */
  coversEach(row: Row): boolean {
    return this.costOf(row) >= this.#all.cost.largest;
  }

  /** Whether the row at this index is the sum of those above or below it, up to an excluded one. */
  isSumOfRun(at: number, least: number): boolean {
    return [-1, 1].some((step) => this.isSumOf(this.rows[at], this.#run(at, step), least));
  }

  isSumOf(row: Row, parts: Iterable<Row>, least = 1): boolean {
    const sums = { cost: new Sum(), value: new Sum() };
    const cost = this.costOf(row);
    let passed = 0;
    for (const part of parts) {
      if (this.#excluded.has(part)) passed += 1;
      else this.#add(sums, part);
      if (sums.cost.amount >= 2 * cost || passed > sums.cost.count + MAX_EXCESS) return false;
    }
    return this.#equals(row, sums, least);
  }

  *#run(from: number, step: number): Generator<Row> {
    for (let at = from + step; this.rows[at] && !this.#excluded.has(this.rows[at]); at += step) {
      yield this.rows[at];
    }
  }

  /** A total may leave its value blank, where the values are of different kinds. */
  #equals(row: Row, { cost, value }: Totals, least: number): boolean {
    const ownValue = this.#amount(row, this.columns.value) ?? value.amount;
    return (
      cost.count >= least &&
      cost.amount > 0 &&
      cost.mayBe(this.costOf(row)) &&
      value.mayBe(ownValue)
    );
  }

  #add({ cost, value }: Totals, row: Row): void {
    cost.add(this.costOf(row));
    value.add(this.#amount(row, this.columns.value) ?? 0);
  }

  #amount(row: Row, column: Heading | undefined): number | undefined {
    return column && amountOf(cellAt(row, column.index), this.#mark);
  }
}
