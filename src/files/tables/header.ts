import { asList } from '../../../clients/typescript/landscapes/groups';
import { findNamed, findUsual, NAMES, toHeading, type Heading } from '../headings/heading';
import { cellAt, type Row, type TableOptions } from './table';

/** How far down the header may be. */
export const MAX_TITLE_ROWS = 100;

export interface Header {
  readonly row: Row;
  readonly headings: readonly Heading[];
  /** How many of platform, bid, cost and value it has. */
  readonly score: number;
}

/** The row that looks most like a header, and the first of equals. */
export function findHeader(rows: readonly Row[], options: TableOptions): Header | undefined {
  return bestHeader(
    rows.slice(0, MAX_TITLE_ROWS).map((row) => {
      const headings = row.cells.map((cell, index) => toHeading(String(cell), index));
      return { row, headings, score: scoreOf(headings, options) };
    }),
  );
}

export function bestHeader<Found extends Header>(candidates: readonly Found[]): Found | undefined {
  return candidates.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

/** The headings with the units of the row below them, if that row holds nothing but units. */
export function withUnits(headings: readonly Heading[], below: Row): Heading[] | undefined {
  const merged = headings.map((heading) => {
    const unit = toHeading(String(cellAt(below, heading.index)));
    const currency = unit.currency ?? heading.currency;
    return { ...heading, currency, exponent: unit.exponent || heading.exponent };
  });
  const isUnits = below.cells.every((cell) => toHeading(String(cell)).key === '');
  const hasNumbers = below.cells.some((cell) => /^\d+$/.test(String(cell)));
  return isUnits && !hasNumbers ? merged : undefined;
}

function scoreOf(headings: readonly Heading[], options: TableOptions): number {
  const has = (usual: string[][], named: readonly string[]): boolean =>
    findUsual(headings, usual).length > 0 ||
    named.some((name) => findNamed(headings, name).length > 0);
  return [
    has(NAMES.platform, asList(options.platformColumn)),
    has(NAMES.bid, asList(options.bidColumn || undefined)),
    has(NAMES.cost, asList(options.costColumn)),
    has(
      NAMES.value,
      asList(options.value).map(({ metric }) => String(metric)),
    ),
  ].filter(Boolean).length;
}
