import type { Landscape, Point } from '../../../clients/typescript/landscapes/landscape';
import { quote, refusal, type Notes } from '../../../clients/typescript/landscapes/messages';
import { FigureReader } from '../figures/figure-reader';
import { toNumeral } from '../figures/numerals';
import { rowsByPlatform } from '../rows/platform-rows';
import { findColumns, type Columns } from '../tables/columns';
import { findLayout, type Layout } from '../tables/layout';
import {
  cellAt,
  isUnstated,
  placeOf,
  type Row,
  type Table,
  type TableOptions,
} from '../tables/table';
import { withOneMetric } from './meridian-rows';

/** Reads a table with one row for each level of each platform. */
export function tableLandscapes(table: Table, options: TableOptions, notes: Notes): Landscape[] {
  const { source, lineWord } = table;
  const layout = withOneMetric(findLayout(table, options), options);
  const columns = findColumns(layout, options);
  const platforms = rowsByPlatform(table, layout, columns, options, notes);
  if (columns.platform.length === 0) checkOnePlatform(layout, columns);
  if (platforms.size === 0) throw refusal(`${source} has a header but no rows of data`);

  const { bid, value, valueUnit } = columns;
  if (columns.platform.length === 0) {
    notes.add(`no column names a platform, so all rows are of ${quote(table.name)}`, source);
  }
  if (options.value === undefined && valueUnit !== undefined && valueUnit !== 'money') {
    notes.add(`the value is the count of ${quote(value.text)}`, source);
  }
  // A misspelt name splits off a row, and the plan could then buy the same traffic twice.
  const singles = [...platforms].filter(([, rows]) => rows.length === 1);
  for (const [id, [row]] of singles.length < platforms.size ? singles : []) {
    notes.add(
      'a platform has only one row, so check its name',
      `${quote(id)} (${placeOf(table, row)})`,
    );
  }

  const reader = new FigureReader(table, [...platforms.values()].flat(), columns, options, notes);
  const curves = [...platforms].map(([id, rows]) => ({
    id,
    points: rows.map((row) => readPoint(row, columns, reader)),
  }));
  const { currency } = reader;
  const isSpendCurve = !bid || bid.key === 'spendmultiplier';
  return curves.map((curve) => ({ ...curve, source, lineWord, currency, valueUnit, isSpendCurve }));
}

function readPoint(row: Row, { bid, cost, value, worth }: Columns, reader: FigureReader): Point {
  const { line } = row;
  const price = reader.optional(row, bid);
  const spent = cellAt(row, cost.index);
  // Spreadsheets show zero as a dash. Beside a bid it may as well mean "unknown".
  const isZero = !price && isUnstated(spent) && isUnstated(cellAt(row, value.index));
  if (isZero && (price === 0 || spent !== '')) return { line, cost: 0, value: 0 };
  return {
    line,
    bid: price,
    cost: reader.amount(row, cost),
    value: reader.value(row, value) * worth,
  };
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
