/** A copy of this holds doubles from the start, where `new Array` would have to be converted. */
const BLANK = Array.from({ length: 1024 }, () => NaN);

/**
 * Rows of four numbers, the first of which is a level.
 *
 * They are kept in one list. As objects, those of a large problem would be scattered over the heap,
 * and cache misses and garbage collection would make time grow faster than the platforms do.
 * Each accessor reads the list itself: V8 always inlines only the very shortest functions.
 */
export class Rows {
  /** The index of the last row. */
  last = -1;
  protected readonly cells: number[];

  constructor(expectedRows: number) {
    this.cells = BLANK.slice(0, 4 * expectedRows);
  }

  level(row: number): number {
    return this.cells[4 * row];
  }

  cell(row: number, column: number): number {
    return this.cells[4 * row + column];
  }

  /** How many levels lie from a row to the next. */
  width(row: number): number {
    return this.cells[4 * row + 4] - this.cells[4 * row];
  }

  /** How much a column grows from a row to the next. */
  rise(row: number, column: number): number {
    return this.cells[4 * row + 4 + column] - this.cells[4 * row + column];
  }

  /** In a column that does not fall, the last row with at most `limit`, or else the first row. */
  lastAtMost(column: number, limit: number): number {
    const { cells } = this;
    let low = 0;
    let high = this.last;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (cells[4 * middle + column] <= limit) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  clear(): void {
    this.last = -1;
  }

  /** Makes room for so many rows in all. */
  protected reserve(rows: number): void {
    while (this.cells.length < 4 * rows) this.cells.push(NaN, NaN, NaN, NaN);
  }

  protected append(level: number, second: number, third: number, fourth: number): void {
    const { cells } = this;
    const at = 4 * ++this.last;
    if (at === cells.length) this.reserve(this.last + 1);
    cells[at] = level;
    cells[at + 1] = second;
    cells[at + 2] = third;
    cells[at + 3] = fourth;
  }
}
