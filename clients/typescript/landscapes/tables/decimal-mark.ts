import { quote, refusal, type Notes } from '../messages';
import type { Heading } from './headings';
import { readDigits, toNumeral, type DecimalMark } from './numerals';
import { cellAt, placeOf, type Row, type Table } from './table';

/** A cell that bears on the question. */
interface Witness {
  readonly row: Row;
  readonly digits: string;
}

/** What one column shows. */
interface Evidence {
  /** Can be read only with that decimal mark, as 0.5 or 1,234.5 can. */
  '.'?: Witness;
  ','?: Witness;
  /** Can be read with either, to different numbers, as 1.234 can. */
  doubtful?: Witness;
  /** Doubtful and ends in 0. Beside a bare integer, a decimal would have lost that 0. */
  padded?: Witness;
  /** Above 0, with no mark. */
  integer?: Witness;
}

/** The decimal mark that a table's own numbers show. Where they leave it open, that is an error. */
export function inferDecimalMark(
  table: Table,
  rows: readonly Row[],
  columns: readonly Heading[],
  notes: Notes,
): DecimalMark {
  const evidence = columns.map(({ index }) => gather(rows, index));
  const first = (kind: keyof Evidence): Witness | undefined =>
    evidence.find((column) => column[kind])?.[kind];
  const [point, comma, doubtful] = [first('.'), first(','), first('doubtful')];
  if (point && comma) {
    throw refusal(
      `${placeOf(table, comma.row)}: ${quote(comma.digits)} has a decimal comma, but ` +
        `${quote(point.digits)} in ${table.lineWord} ${point.row.line} has a decimal point`,
    );
  }
  if (comma) return ',';
  if (point || !doubtful) return '.';

  const grouped = evidence.find(({ padded, integer }) => padded && integer)?.padded;
  const witness = grouped ?? doubtful;
  const thousandsReading = witness.digits.includes(',') ? '.' : ',';
  // Separating commas speak for a decimal point, and a padded number for thousands.
  const verdicts = new Set<DecimalMark>([
    ...(table.commaSeparated ? ['.' as const] : []),
    ...(grouped ? ([thousandsReading] as const) : []),
  ]);
  const readAs = (mark: DecimalMark): string => `${readDigits(witness.digits, mark)}`;
  if (verdicts.size !== 1) {
    throw refusal(
      `${placeOf(table, witness.row)}: ${quote(witness.digits)} could be ${readAs('.')} or ` +
        `${readAs(',')}. Set the decimalMark option to "." or ","`,
    );
  }
  const [mark] = verdicts;
  if (mark === thousandsReading) {
    const cause = `${quote(witness.digits)} is read as ${readAs(mark)} (see the decimalMark option)`;
    notes.add(cause, placeOf(table, witness.row));
  }
  return mark;
}

function gather(rows: readonly Row[], index: number): Evidence {
  const evidence: Evidence = {};
  for (const row of rows) {
    const cell = cellAt(row, index);
    const digits = typeof cell === 'string' ? toNumeral(cell)?.digits : undefined;
    if (digits === undefined) continue;
    for (const kind of kindsOf(digits)) evidence[kind] ??= { row, digits };
  }
  return evidence;
}

function kindsOf(digits: string): (keyof Evidence)[] {
  if (!/[.,]/.test(digits)) return /^[1-9]\d{0,2}$/.test(digits) ? ['integer'] : [];
  const marks = (['.', ','] as const).filter((mark) => readDigits(digits, mark) !== undefined);
  if (marks.length < 2) return marks;
  return digits.endsWith('0') ? ['doubtful', 'padded'] : ['doubtful'];
}
