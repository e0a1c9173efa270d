import stringWidth from 'string-width';
import { type Column, hasTotals } from './columns';

/** A cell that is wider than this pushes its own row along, rather than every row. */
const MOST_WIDTH = 60;

/** The lines of a table: its titles, its rows, and its totals if it has any. */
export function columnLines<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  return textTable(
    [
      columns.map(({ title }) => title),
      ...rows.map((row) => columns.map(({ cell }) => cell(row))),
      ...(hasTotals(columns) ? [columns.map(({ total }) => total)] : []),
    ],
    columns.map(({ numeric }) => numeric),
  );
}

/** Lines up rows of printable text. The columns marked in `numeric` keep to the right. */
export function textTable(rows: readonly string[][], numeric: readonly boolean[] = []): string[] {
  const cellWidths = rows.map((row) => row.map((cell) => stringWidth(cell)));
  const widths = rows[0].map((_, column) =>
    cellWidths.reduce((most, row) => Math.max(most, Math.min(row[column], MOST_WIDTH)), 0),
  );
  return rows.map((row, index) =>
    row
      .map((cell, column) => {
        const padding = ' '.repeat(Math.max(0, widths[column] - cellWidths[index][column]));
        return numeric[column] ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd(),
  );
}
