import { quote, refusal } from '../../../clients/typescript/landscapes/messages';
import { findColumns, type Columns, type Layout } from './columns';
import { findHeader, MAX_TITLE_ROWS, withUnits } from './header';
import { withOneMetric } from './meridian-rows';
import { toNumeral } from './numerals';
import { cellAt, isBlank, placeOf, type Row, type Table, type TableOptions } from './table';

/** A table's columns, and the rows below its header, each known to line up with them. */
export function layOut(
  table: Table,
  options: TableOptions,
): { columns: Columns; body: readonly Row[] } {
  const rows = table.rows.filter((row) => !isBlank(row));
  if (rows.length === 0) throw refusal(`${table.source} is empty`);
  const header = findHeader(rows, options);
  if (!header) {
    throw refusal(
      `${table.source}: no header in the first ${MAX_TITLE_ROWS} rows. A table needs the columns ` +
        'platform, cost and value; name others with the platformColumn option, the costColumn ' +
        'option and the value option',
    );
  }
  const below = rows.slice(rows.indexOf(header.row) + 1).filter((row) => !repeats(row, header.row));
  const units = below.length > 0 ? withUnits(header.headings, below[0]) : undefined;
  const whole = {
    place: table.lineWord === 'record' ? table.source : placeOf(table, header.row),
    headings: units ?? header.headings,
    body: units ? below.slice(1) : below,
  };
  const layout = withOneMetric(whole, options);
  const columns = findColumns(layout, options);
  if (table.lineWord === 'line') checkWidths(table, layout, columns);
  if (columns.platform.length === 0) checkOnePlatform(layout, columns);
  return { columns, body: layout.body };
}

/** Files that were joined end to end have their header more than once. */
function repeats(row: Row, header: Row): boolean {
  return header.cells.every((cell, index) => cell === cellAt(row, index));
}

/** A separator inside an unquoted cell, as in 1,200, moves every later cell one column on. */
function checkWidths(table: Table, { headings, body }: Layout, columns: Columns): void {
  const width = headings.length;
  // Then the spill always shows. Otherwise it can hide in a last column that is empty.
  const endsInFigure = Math.max(columns.cost.index, columns.value.index) === width - 1;
  const harmless = endsInFigure || body.every(({ cells }) => cells.length > width);
  const wide = body.find(
    ({ cells }) =>
      cells.length > width && !(harmless && cells.slice(width).every((cell) => cell === '')),
  );
  if (!wide) return;
  throw refusal(
    `${placeOf(table, wide)}: ${wide.cells.length} cells under a header of ${width}. Put quotes ` +
      'around a name or a number that has the separator in it',
  );
}

/** Without a platform column, a column of differing names is probably that column. */
function checkOnePlatform({ place, headings, body }: Layout, { bid, cost, value }: Columns): void {
  const namesIn = (index: number): Set<unknown> =>
    new Set(
      body
        .map((row) => cellAt(row, index))
        .filter((cell) => typeof cell === 'string' && cell !== '' && !toNumeral(cell)),
    );
  const suspect = headings.find(
    (heading) =>
      ![bid, cost, value].includes(heading) &&
      (heading.key.endsWith('id') || namesIn(heading.index).size > 1),
  );
  if (!suspect) return;
  throw refusal(
    `${place}: no column is known to name the platform. If ${quote(suspect.text)} does, say so ` +
      'with the platformColumn option; if the table is of one platform, remove that column',
  );
}
