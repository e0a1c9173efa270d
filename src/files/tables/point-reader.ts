import { currencyClash, isCode } from '../../../clients/typescript/landscapes/currency';
import { isAmount, MAX_AMOUNT, type Point } from '../../../clients/typescript/landscapes/landscape';
import { quote, refusal } from '../../../clients/typescript/landscapes/messages';
import type { Columns } from './columns';
import type { Heading } from './headings';
import { readDigits, toNumeral, type DecimalMark } from './numerals';
import { cellAt, placeOf, type Row, type Table } from './table';

const NOTHING = /^[-–—]{0,2}$/;

/** Reads the points of one table, and holds it to one currency. */
export class PointReader {
  /** Where each currency was first seen. */
  readonly #currencies = new Map<string, string>();

  constructor(
    private readonly table: Table,
    private readonly columns: Columns,
    private readonly mark: DecimalMark,
  ) {
    for (const heading of [columns.bid, columns.cost, columns.value]) {
      if (heading?.currency)
        this.#see(heading.currency, () => `the heading ${quote(heading.text)}`);
    }
  }

  /** The most exact name that the table gave its currency. */
  get currency(): string | undefined {
    const seen = [...this.#currencies.keys()];
    return seen.find(isCode) ?? seen.at(0);
  }

  read(row: Row): Point {
    const { bid, cost, value, worth, currency } = this.columns;
    const code = currency && String(cellAt(row, currency.index));
    if (code) this.#see(code, () => this.#lineOf(row));
    const { line } = row;
    const isUnstated = (column?: Heading): boolean =>
      !column || NOTHING.test(String(cellAt(row, column.index)));
    const price = bid && !isUnstated(bid) ? this.#amount(row, bid) : undefined;
    // Spreadsheets show zero as a dash. Beside a bid it may as well mean "unknown".
    if (
      !price &&
      isUnstated(cost) &&
      isUnstated(value) &&
      (price === 0 || cellAt(row, cost.index) !== '')
    ) {
      return { line, cost: 0, value: 0 };
    }
    return {
      line,
      bid: price,
      cost: this.#amount(row, cost),
      value: this.#amount(row, value) * worth,
    };
  }

  #amount(row: Row, column: Heading): number {
    const cell = cellAt(row, column.index);
    const amount =
      typeof cell === 'number' ? shift(cell, column.exponent) : this.#parse(cell, row, column);
    // Adding 0 turns -0 into 0.
    if (isAmount(amount)) return amount + 0;
    throw refusal(
      `${placeOf(this.table, row)}: ${quote(column.text)} ${this.#fault(cell, amount)}`,
    );
  }

  #parse(text: string, row: Row, column: Heading): number | undefined {
    const numeral = toNumeral(text);
    // Only a bid can be a percentage, as a target ROAS of 400% is.
    if (!numeral || (numeral.percent && column !== this.columns.bid)) return undefined;
    if (numeral.currency) this.#see(numeral.currency, () => this.#lineOf(row));
    const exponent = column.exponent - (numeral.percent ? 2 : 0);
    const size = readDigits(numeral.digits, this.mark, exponent);
    return size !== undefined && numeral.negative ? -size : size;
  }

  #fault(cell: string | number, amount: number | undefined): string {
    if (cell === '') {
      const isSheet = this.table.lineWord === 'row';
      return isSheet ? 'is empty, an error, or a formula with no saved result' : 'is empty';
    }
    if (amount !== undefined) return `is ${quote(cell)}; it must be from 0 to ${MAX_AMOUNT}`;
    const hint = /^[\d.,]+$/.test(String(cell)) ? ` with the decimal mark "${this.mark}"` : '';
    return `is ${quote(cell)}, which is not a number${hint}`;
  }

  #lineOf(row: Row): string {
    return `${this.table.lineWord} ${row.line}`;
  }

  #see(currency: string, where: () => string): void {
    if (this.#currencies.has(currency)) return;
    this.#currencies.set(currency, where());
    const clash = currencyClash(this.#currencies);
    if (!clash) return;
    const uses = clash.map((name) => `${name} in ${this.#currencies.get(name)}`);
    throw refusal(
      `${this.table.source}: currencies differ: ${uses.join(', but ')}. Convert to one`,
    );
  }
}

/** Divides for a negative exponent, because 1e-6 is not exact and 1e6 is. */
function shift(amount: number, exponent: number): number {
  return exponent < 0 ? amount / 10 ** -exponent : amount * 10 ** exponent;
}
