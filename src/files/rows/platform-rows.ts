import { groupBy } from '../../../clients/typescript/landscapes/groups';
import { quote, refusal, type Notes } from '../../../clients/typescript/landscapes/messages';
import type { RowColumns } from '../tables/columns';
import type { Layout } from '../tables/layout';
import { cellAt, placeOf, type Row, type Table, type TableOptions } from '../tables/table';

const TOTAL_WORDS =
  'totals?|grand total|sub-?total|sum|gesamt|summe|gesamtergebnis|total général|total general|' +
  'totaal|totale|итого|всего|合计|总计|合計|합계|average|avg';
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS})\\s*(?:[:(].*)?$`, 'i');
const SUBTOTAL = new RegExp(`^(?:${TOTAL_WORDS})[\\s-]+(.+)$|^(.+) (?:${TOTAL_WORDS})$`, 'i');

/** Several numbers in one cell: a row of data with another separator, and no caption. */
const UNSPLIT = /\d\s*[,;|\t]\s*\d|\s[\d.,]+\s+[\d.,]+$/;

/** The rows of each platform, without totals and captions. */
export function rowsByPlatform(
  table: Table,
  layout: Layout,
  columns: RowColumns,
  options: TableOptions,
  notes: Notes,
): Map<string, Row[]> {
  const { body } = layout;
  if (table.lineWord === 'line') checkWidths(table, layout, columns);
  const names = groupBy(body, (row) => nameOf(row, columns));
  const data = body.filter((row) => {
    const kind = isTotal(row, columns, names) ? 'totals' : isCaption(row, columns, names) && 'text';
    if (kind) notes.add(`a row of ${kind} is left out`, placeOf(table, row));
    return !kind;
  });
  if (columns.platform.length === 0) return groupBy(data, () => table.name);

  const blocks = namedOnce(data, columns);
  if (blocks) notes.add('a row without a name belongs to the platform above it', table.source);
  const platforms = blocks ?? groupBy(data, (row) => nameOf(row, columns));
  checkNames(table, platforms, columns, options);
  return platforms;
}

/**
 * The platforms of a table that names each only in its first row, as merged cells and pivot tables
 * do. Every platform must be so, or an empty name is more likely a slip.
 */
function namedOnce(data: readonly Row[], columns: RowColumns): Map<string, Row[]> | undefined {
  if (columns.platform.length > 1) return undefined;
  const blocks = new Map<string, Row[]>();
  let block: Row[] | undefined;
  for (const row of data) {
    const name = nameOf(row, columns);
    if (blocks.has(name)) return undefined;
    if (name !== '') blocks.set(name, (block = []));
    if (!block) return undefined;
    block.push(row);
  }
  const isInBlocks = block && [...blocks.values()].every((rows) => rows.length > 1);
  return isInBlocks ? blocks : undefined;
}

function checkNames(
  table: Table,
  platforms: ReadonlyMap<string, Row[]>,
  columns: RowColumns,
  options: TableOptions,
): void {
  const spellings = new Map<string, string>();
  for (const [name, [row]] of platforms) {
    if (name === '') {
      throw refusal(`${placeOf(table, row)}: ${quote(columns.platform[0].text)} is empty`);
    }
    if (TOTAL.test(name)) {
      throw refusal(
        `${placeOf(table, row)}: ${quote(name)} could be a platform or the sum of the others. ` +
          'Rename it, or remove its rows',
      );
    }
    if (options.exactNames) continue;
    // A slip of typing would split one ladder in two, and the plan could then buy both halves.
    const loosely = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
    const other = spellings.get(loosely);
    if (other !== undefined) {
      throw refusal(
        `${placeOf(table, row)}: ${quote(name)} and ${quote(other)} could be one platform or two. ` +
          'Spell them alike, or keep them apart with the exactNames option',
      );
    }
    spellings.set(loosely, name);
  }
}

function nameOf(row: Row, { platform }: RowColumns): string {
  return platform
    .map(({ index }) => cellAt(row, index))
    .filter((cell) => cell !== '')
    .join(' / ');
}

function isTotal(row: Row, columns: RowColumns, names: ReadonlyMap<string, Row[]>): boolean {
  const says = (cell: unknown): boolean => typeof cell === 'string' && TOTAL.test(cell);
  const bid = columns.bid && cellAt(row, columns.bid.index);
  if (says(bid)) return true;
  const name = nameOf(row, columns);
  if (name === '') return says(row.cells.find((cell) => cell !== ''));
  // A ladder of its own may be a real platform, whatever its name.
  if (bid !== '' && names.get(name)?.length !== 1) return /^sub-?total$/i.test(name);
  const [, after, before] = SUBTOTAL.exec(name) ?? [];
  const isSubtotal = (after ?? before) !== undefined && names.has(after ?? before);
  return isSubtotal || columns.platform.some(({ index }) => says(cellAt(row, index)));
}

/** One cell of text by itself, such as a copyright line, that is no platform's name. */
function isCaption(row: Row, columns: RowColumns, names: ReadonlyMap<string, Row[]>): boolean {
  const [text] = row.cells;
  if (typeof text !== 'string' || row.cells.some((cell, index) => index > 0 && cell !== '')) {
    return false;
  }
  const name = nameOf(row, columns);
  const isUnique = name === '' || names.get(name)?.length === 1;
  return isUnique && /[\p{L}`]/u.test(text) && !UNSPLIT.test(text);
}

/** A separator inside an unquoted cell, as in 1,200, moves every later cell one column on. */
function checkWidths(table: Table, { headings, body }: Layout, columns: RowColumns): void {
  const width = headings.length;
  // Then the spill always shows. Otherwise it can hide in a last column that is empty.
  const endsInFigure = Math.max(columns.cost.index, columns.value?.index ?? 0) === width - 1;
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
