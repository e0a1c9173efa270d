import { groupBy } from '../../clients/typescript/landscapes/groups';
import { Notes, quote, refusal } from '../../clients/typescript/landscapes/messages';
import { FigureReader } from './figures/figure-reader';
import { readTables, type ReadTablesOptions } from './read-tables';
import { rowsByPlatform } from './rows/platform-rows';
import { findRowColumns } from './tables/columns';
import { findLayout } from './tables/layout';

export interface CurrentCosts {
  /** By the table's names, which may include some that are not platforms of the problem. */
  costs: Map<string, number>;
  /** An ISO 4217 code or a sign, if the table states one. */
  currency?: string;
  notes: string[];
}

/** Reads a table of what each platform costs today. */
export async function readCurrentCosts(
  path: string,
  platformIds: readonly string[],
  { encoding, decimalMark, exactNames }: ReadTablesOptions = {},
): Promise<CurrentCosts> {
  const options = { encoding, decimalMark, exactNames, bidColumn: false } as const;
  const notes = new Notes();
  const [table] = await readTables(path, options, notes);
  const layout = findLayout(table, options);
  const columns = findRowColumns(layout, options);
  const platforms = rowsByPlatform(table, layout, columns, options, notes);
  const reader = new FigureReader(table, [...platforms.values()].flat(), columns, options, notes);
  const known = groupBy(platformIds, (id) => id);
  const costs = new Map<string, number>();
  for (const [id, rows] of platforms) {
    if (rows.length > 1 && known.has(id))
      throw refusal(`${table.source}: ${quote(id)} has several rows`);
    costs.set(id, reader.amount(rows[0], columns.cost));
  }
  return { costs, currency: reader.currency, notes: notes.toArray() };
}
