import type { Heading } from '../headings/heading';
import { cellAt, type Row } from '../tables/table';

/** The rows with their names and segments filled in, if the table is in blocks. */
export function withMergedCells(
  rows: readonly Row[],
  platform: readonly Heading[],
  segments: readonly Heading[],
): Row[] | undefined {
  if (!isInBlocks(rows, platform)) return undefined;
  const indexes = [...platform, ...segments].map(({ index }) => index);
  let above = rows[0];
  return rows.map((row) => {
    const cells = [...row.cells];
    for (const index of indexes) {
      if (cellAt(row, index) !== '') break;
      cells[index] = cellAt(above, index);
    }
    return (above = { ...row, cells });
  });
}

/**
 * Whether a table names each platform only in its first row, as merged cells and pivot tables do.
 * Where one column names them, every platform must be so, or an empty name is more likely a slip.
 */
export function isInBlocks(rows: readonly Row[], platform: readonly Heading[]): boolean {
  if (platform.length === 0) return false;
  const { index } = platform[0];
  const isNamed = (row: Row): boolean => cellAt(row, index) !== '';
  if (rows.every(isNamed) || !isNamed(rows[0])) return false;
  const heads = rows.filter(isNamed);
  const isAlone = (row: Row, at: number): boolean =>
    isNamed(row) && (at === rows.length - 1 || isNamed(rows[at + 1]));
  return (
    new Set(heads.map((row) => cellAt(row, index))).size === heads.length &&
    (platform.length > 1 || !rows.some(isAlone))
  );
}
