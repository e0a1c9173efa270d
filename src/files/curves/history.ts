/** A history has one row for each day. Its rows all happened, so they are not levels to choose from. */
import { asList } from '../../../clients/typescript/landscapes/groups';
import { quote, refusal } from '../../../clients/typescript/landscapes/messages';
import { isNumber } from '../figures/numerals';
import { PLATFORMS } from '../headings/dimension-names';
import { findUsual } from '../headings/heading';
import { findCosts, findMoney, isDerived, isMetric } from '../headings/qualifiers';
import type { RowColumns } from '../tables/columns';
import { findPeriods, type PeriodColumn } from '../tables/dimensions';
import { holds, type Layout } from '../tables/layout';
import { cellAt, isUnstated, type Row, type Table, type TableOptions } from '../tables/table';
import type { Platforms } from './segments';

/**
 * Refuses a table in which a platform's rows are of different dates. A date without a period's
 * heading may be each segment's start, so it counts only if it differs within a segment.
 */
export function refuseHistory(
  table: Table,
  layout: Layout,
  { platform, bid, cost, value }: RowColumns,
  named: Platforms,
  segmented: Platforms,
): void {
  const period = findPeriods(layout)
    .filter(({ heading }) => ![...platform, bid, cost, value].includes(heading))
    .find((column) =>
      [...(column.isNamed ? named : segmented).values()].some((rows) => spansTime(rows, column)),
    );
  if (period) throw historyRefusal(table, layout, period);
}

/** Refuses a history that has no column of platforms, before its other columns are judged. */
export function refuseLooseHistory(table: Table, layout: Layout, options: TableOptions): void {
  const { headings, body, place } = layout;
  const hasPlatform =
    asList(options.platformColumn).length > 0 || findUsual(headings, PLATFORMS).length > 0;
  const periods = hasPlatform ? [] : findPeriods(layout);
  const period = periods.find((column) => spansTime(body, column));
  if (!period) return;
  const spends = headings.filter(
    (heading) =>
      heading.key !== '' &&
      !periods.some((column) => column.heading === heading) &&
      !findMoney([heading]).length &&
      (/spend|cost/.test(heading.key)
        ? !/ per |\//.test(heading.text)
        : findCosts(headings).length === 0 && !isDerived(heading) && !isMetric(heading)) &&
      holds(layout, heading, isNumber),
  );
  if (spends.length < 2) throw historyRefusal(table, layout, period);
  throw refusal(
    `${place}: this is a history by ${quote(period.heading.text)}, with a column for each ` +
      'platform and one value for all of them. It does not say which platform earned what. Fit ' +
      'a marketing-mix model first, such as Meridian or Robyn, and solve its response curves',
  );
}

function spansTime(rows: readonly Row[], { heading: { index } }: PeriodColumn): boolean {
  const first = rows.find((row) => !isUnstated(cellAt(row, index)));
  const isOther = (row: Row): boolean =>
    !isUnstated(cellAt(row, index)) && cellAt(row, index) !== cellAt(first!, index);
  return rows.some(isOther);
}

function historyRefusal(
  { path }: Table,
  { place }: Layout,
  { heading, unit }: PeriodColumn,
): Error {
  const word = /^[\p{L}\p{N}_./:\\-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return refusal(
    `${place}: ${quote(heading.text)} holds ${unit}s, so the rows are a history, and not levels ` +
      'to choose from (if they are levels, leave the column out with the ignoreColumn option). ' +
      `To set budgets from ${unit === 'day' ? 'it' : 'a history, export it by day'}, and spend ` +
      `X a day, run: equibid steer ${word} --daily-budget X`,
  );
}
