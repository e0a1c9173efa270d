/** Picks the few rows that may be totals, by what each shows alone. */
import type { Heading } from '../headings/heading';
import type { RowColumns } from '../tables/columns';
import { holds, type Layout } from '../tables/layout';
import { cellAt, isUnstated, type Cell, type Row } from '../tables/table';
import { isInBlocks } from './merged-cells';
import { isNameless, nameOf } from './names';
import { labelOf, saysAll, saysTotal, type Label } from './total-labels';

/** The columns of a table, with those that a total may sum over. */
export interface Dimensions extends RowColumns {
  readonly segments: readonly Heading[];
  readonly periods: readonly Heading[];
}

/**
 * Why a row is suspected. It is the first of these that holds:
 * - `marked`: its bid or its cost says "Total", or it has no name and any cell says so;
 * - `nameless`: its name is blank or dashed, and not because cells are merged;
 * - a label: its name has that label;
 * - `open`: a segment, a period or a part of its name is blank, dashed or "All", unlike another's;
 * - `flagged`: it has a name, but another cell says "Total";
 * - `outermost`: it is the first or the last row, with no bid, and no other has its name.
 */
export type Sign = 'marked' | 'nameless' | Label | 'open' | 'flagged' | 'outermost';

export interface Suspect {
  readonly row: Row;
  /** Its index in the body. */
  readonly at: number;
  readonly sign: Sign;
}

const LABELS = ['sure', 'likely', 'possible'] as const;

export function findSuspects(layout: Layout, columns: Dimensions): Suspect[] {
  const signOf = signReader(layout, columns);
  const suspects: Suspect[] = [];
  layout.body.forEach((row, at) => {
    const sign = signOf(row) ?? (isOutermost(layout.body, at, columns) ? 'outermost' : undefined);
    if (sign) suspects.push({ row, at, sign });
  });
  return suspects;
}

/** Whether a cell leaves a dimension open, as a total over that dimension does. */
export function isOpen(cell: Cell): boolean {
  return isUnstated(cell) || saysAll(cell);
}

export function hasBid(row: Row, { bid }: RowColumns): boolean {
  return !!bid && !isUnstated(cellAt(row, bid.index));
}

function signReader(layout: Layout, columns: Dimensions): (row: Row) => Sign | undefined {
  const { platform, bid, cost, segments, periods } = columns;
  const figures = bid ? [bid, cost] : [cost];
  const dimensions = [...platform.slice(1), ...segments, ...periods];
  // A budget's type may be "Total" in every row.
  const others = layout.headings.filter(
    (heading) =>
      ![...platform, ...figures, columns.value, ...dimensions].includes(heading) &&
      !holds(layout, heading, saysTotal),
  );
  const leavesOpen = dimensions.map((heading) => openTest(layout.body, platform, heading));
  const isMerged = hasMergedNames(layout.body, platform);
  const any = (row: Row, headings: readonly Heading[], test: (cell: Cell) => boolean): boolean =>
    headings.some(({ index }) => test(cellAt(row, index)));

  return (row) => {
    if (any(row, figures, saysTotal)) return 'marked';
    if (platform.length === 0 && saysTotal(row.cells.find((cell) => cell !== '') ?? '')) {
      return 'marked';
    }
    if (isNameless(row, platform)) {
      if (row.cells.some(saysTotal)) return 'marked';
      return isMerged && row !== layout.body[0] ? undefined : 'nameless';
    }
    if (any(row, platform, (cell) => labelOf(cell) !== undefined)) {
      return LABELS.find((label) => any(row, platform, (cell) => labelOf(cell) === label));
    }
    if (leavesOpen.some((test) => test(row))) return 'open';
    return any(row, others, saysTotal) ? 'flagged' : undefined;
  };
}

/** Tests whether a row leaves a dimension open that another row of its platform fills. */
function openTest(
  rows: readonly Row[],
  platform: readonly Heading[],
  { index }: Heading,
): (row: Row) => boolean {
  const cells = new Set<Cell>();
  for (const row of rows) cells.add(cellAt(row, index));
  const open = new Set([...cells].filter(isOpen));
  if (open.size === 0) return () => false;
  const widest = platform.slice(0, 1);
  const filling = new Set(
    rows.filter((row) => !open.has(cellAt(row, index))).map((row) => nameOf(row, widest)),
  );
  return (row) => open.has(cellAt(row, index)) && filling.has(nameOf(row, widest));
}

/** Whether the table is in blocks, but for a summary at its top and for labelled totals. */
function hasMergedNames(rows: readonly Row[], platform: readonly Heading[]): boolean {
  if (!rows.some((row) => isNameless(row, platform))) return false;
  const isTotal = (row: Row, at: number): boolean =>
    isNameless(row, platform)
      ? at === 0 || row.cells.some(saysTotal)
      : !!labelOf(nameOf(row, platform)) && !(rows[at + 1] && isNameless(rows[at + 1], platform));
  return isInBlocks(
    rows.filter((row, at) => !isTotal(row, at)),
    platform,
  );
}

/** The last row under merged names counts too, unless the table is one ladder. */
function isOutermost(rows: readonly Row[], at: number, columns: RowColumns): boolean {
  const { platform } = columns;
  const row = rows[at];
  if ((at > 0 && at < rows.length - 1) || platform.length === 0 || hasBid(row, columns))
    return false;
  if (isNameless(row, platform))
    return rows.filter((other) => !isNameless(other, platform)).length > 1;
  const name = nameOf(row, platform);
  return rows.every((other) => other === row || nameOf(other, platform) !== name);
}
