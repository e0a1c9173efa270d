import type { Landscape } from '../../../clients/typescript/landscapes/landscape';
import { quote, refusal, type Notes } from '../../../clients/typescript/landscapes/messages';
import { rowsByPlatform } from './data-rows';
import { inferDecimalMark } from './decimal-mark';
import { layOut } from './layout';
import { PointReader } from './point-reader';
import { placeOf, type Table, type TableOptions } from './table';

/** Reads a table with one row for each level of each platform. */
export function tableLandscapes(table: Table, options: TableOptions, notes: Notes): Landscape[] {
  const { source, lineWord } = table;
  const { columns, body } = layOut(table, options);
  const platforms = rowsByPlatform(table, body, columns, notes);
  if (platforms.size === 0) throw refusal(`${source} has a header but no rows of data`);

  const { bid, cost, value, valueUnit } = columns;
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
  const figures = bid ? [bid, cost, value] : [cost, value];
  for (const { text, exponent } of figures.filter((heading) => heading.exponent !== 0)) {
    notes.add(`${quote(text)} is multiplied by ${Number(`1e${exponent}`)}`, source);
  }

  const mark =
    options.decimalMark ?? inferDecimalMark(table, [...platforms.values()].flat(), figures, notes);
  const reader = new PointReader(table, columns, mark);
  const curves = [...platforms].map(([id, rows]) => ({
    id,
    points: rows.map((row) => reader.read(row)),
  }));
  const { currency } = reader;
  return curves.map((curve) => ({ ...curve, source, lineWord, currency, valueUnit }));
}
