import { guessDecimalMark } from '../figures/decimal-mark';
import { amountOf, type DecimalMark } from '../figures/numerals';
import type { Heading } from '../headings/heading';
import type { RowColumns } from '../tables/columns';
import { cellAt, type Row, type TableOptions } from '../tables/table';

interface Sum {
  count: number;
  cost: number;
  value: number;
}

/** How many rows at each end of a table show its decimal mark. */
const SAMPLE_SIZE = 500;

/** Tells whether a row is the sum of others. A suspect counts among those once it is admitted. */
export class Sums {
  readonly #mark: DecimalMark;
  readonly #excluded: Set<Row>;
  readonly #all: Sum = { count: 0, cost: 0, value: 0 };

  constructor(
    private readonly rows: readonly Row[],
    suspects: Iterable<Row>,
    private readonly columns: RowColumns,
    { decimalMark }: TableOptions,
  ) {
    const figures = [columns.cost, columns.value].filter((column) => !!column);
    const sample = [...rows.slice(0, SAMPLE_SIZE), ...rows.slice(-SAMPLE_SIZE)];
    this.#mark = decimalMark ?? guessDecimalMark(sample, figures);
    this.#excluded = new Set(suspects);
    for (const row of rows) if (!this.#excluded.has(row)) this.#add(this.#all, row);
  }

  admit(row: Row): void {
    if (this.#excluded.delete(row)) this.#add(this.#all, row);
  }

  costOf(row: Row): number {
    return this.#amount(row, this.columns.cost) ?? 0;
  }

  /** Whether a suspect is the sum of all the rows that count, and those are `least` or more. */
  isSumOfAll(row: Row, least: number): boolean {
    return this.#all.count >= least && this.#equals(row, this.#all);
  }

  /** Whether a suspect costs as much as all the rows that count, or more, as under a filter. */
  coversAll(row: Row): boolean {
    const { count, cost } = this.#all;
    return count > 0 && (this.costOf(row) > cost || isNear(this.costOf(row), cost, count));
  }

  /** Whether the row at this index is the sum of those above or below it, up to the next suspect. */
  isSumOfRun(at: number, least: number): boolean {
    return [-1, 1].some((step) => this.isSumOf(this.rows[at], this.#run(at, step), least));
  }

  isSumOf(row: Row, parts: Iterable<Row>, least = 1): boolean {
    const sum = { count: 0, cost: 0, value: 0 };
    const cost = this.costOf(row);
    for (const part of parts) {
      if (!this.#excluded.has(part)) this.#add(sum, part);
      if (sum.cost >= 2 * cost && sum.count > 0) return false;
    }
    return sum.count >= least && this.#equals(row, sum);
  }

  *#run(from: number, step: number): Generator<Row> {
    for (let at = from + step; this.rows[at] && !this.#excluded.has(this.rows[at]); at += step) {
      yield this.rows[at];
    }
  }

  /** A total may leave its value blank, where the values are of different kinds. */
  #equals(row: Row, { count, cost, value }: Sum): boolean {
    const ownValue = this.#amount(row, this.columns.value) ?? value;
    return cost > 0 && isNear(this.costOf(row), cost, count) && isNear(ownValue, value, count);
  }

  #add(sum: Sum, row: Row): void {
    sum.count += 1;
    sum.cost += this.costOf(row);
    sum.value += this.#amount(row, this.columns.value) ?? 0;
  }

  #amount(row: Row, column: Heading | undefined): number | undefined {
    return column && amountOf(cellAt(row, column.index), this.#mark);
  }
}

/** Whether a total is the sum of `count` rounded parts: within half a unit each, and within 1%. */
export function isNear(total: number, sum: number, count: number): boolean {
  return Math.abs(total - sum) <= Math.min((count + 1) / 2, sum / 100);
}
