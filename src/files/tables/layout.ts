import { refusal } from '../../../clients/typescript/landscapes/messages';
import type { Heading } from '../headings/heading';
import { findHeader, MAX_TITLE_ROWS, withUnits } from './header';
import { cellAt, isBlank, placeOf, type Row, type Table, type TableOptions } from './table';

/** A header, where it is, and the rows below it. */
export interface Layout {
  readonly place: string;
  readonly headings: readonly Heading[];
  readonly body: readonly Row[];
}

/** Finds the header, below any title. The body has no blank rows, and no copies of the header. */
export function findLayout(table: Table, options: TableOptions): Layout {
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
  return {
    place: table.lineWord === 'record' ? table.source : placeOf(table, header.row),
    headings: units ?? header.headings,
    body: units ? below.slice(1) : below,
  };
}

/** Files that were joined end to end have their header more than once. */
function repeats(row: Row, header: Row): boolean {
  return header.cells.every((cell, index) => cell === cellAt(row, index));
}
