import type { Layout } from '../tables/layout';
import type { Row, TableOptions } from '../tables/table';
import { Sums } from './sums';
import { findSuspects, type Dimensions, type Suspect } from './suspects';
import { TotalTest } from './total-test';

/** The totals, and the rows that look like totals but are kept, each in the table's order. */
export function findTotals(
  layout: Layout,
  columns: Dimensions,
  options: TableOptions,
): { totals: Row[]; doubts: Row[] } {
  const suspects = findSuspects(layout, columns);
  const found = { totals: [] as Row[], doubts: [] as Row[] };
  if (suspects.length === 0) return found;
  const outermost = suspects.filter(({ sign }) => sign === 'outermost');
  const others = suspects.filter(({ sign }) => sign !== 'outermost');
  const sums = new Sums(
    layout.body,
    others.map(({ row }) => row),
    columns,
    options,
  );
  const test = new TotalTest(layout, columns, others, sums);
  for (const suspect of [...cheapestFirst(others, sums), ...outermost]) {
    const { row, sign } = suspect;
    if (test.isTotal(suspect)) {
      found.totals.push(row);
      continue;
    }
    const isDoubtful = sign === 'likely' || (sign !== 'open' && sums.isSumOfAll(row, 2));
    if (isDoubtful) found.doubts.push(row);
    sums.admit(row);
  }
  for (const rows of Object.values(found)) rows.sort((a, b) => a.line - b.line);
  return found;
}

/** A total costs no less than its parts, so in this order they are settled before it is tested. */
function cheapestFirst(suspects: readonly Suspect[], sums: Sums): Suspect[] {
  const mayBePart = ({ sign }: Suspect): number => Number(sign === 'open' || sign === 'possible');
  return suspects
    .map((suspect) => ({ suspect, cost: sums.costOf(suspect.row) }))
    .sort((a, b) => a.cost - b.cost || mayBePart(b.suspect) - mayBePart(a.suspect))
    .map(({ suspect }) => suspect);
}
