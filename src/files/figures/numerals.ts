import { isCurrency } from '../../../clients/typescript/landscapes/currency';

export type DecimalMark = '.' | ',';

/** A number as a cell writes it, apart from what stands around it. */
export interface Numeral {
  /** Digits with their marks, and any exponent. */
  readonly digits: string;
  readonly negative: boolean;
  readonly percent: boolean;
  readonly currency?: string;
}

const PLAIN = /^\d+(?:[.,]\d+)?$/;
const AROUND_DIGITS =
  /^(\D*?)((?:\d|(?<![\p{L}])[.,]\d)(?:[\d.,'’\s]*\d)?\.?(?:e[+-]?\d+)?)(\D*)$/iu;

/** Far above the digits of any double, and it keeps the patterns' work small. */
const MAX_LENGTH = 400;

const GRAMMARS = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };

/** Thousands come in threes, or in twos before the last three as in India, with one separator. */
function grammar(mark: string, other: string): RegExp {
  const separator = `[${other}'’\\s]`;
  const grouped = `[1-9]\\d{0,2}(?<separator>${separator})\\d{3}(?:\\k<separator>\\d{3})*`;
  const indian = `[1-9]\\d?(?:,\\d{2})+,\\d{3}`;
  const whole = other === ',' ? `\\d*|${grouped}|${indian}` : `\\d*|${grouped}`;
  return new RegExp(`^(?<whole>${whole})(?:${mark}(?<part>\\d*))?(?:e(?<power>[+-]?\\d+))?$`, 'i');
}

/** Takes a cell's text apart. Nothing but signs and one currency may stand around the digits. */
export function toNumeral(cell: string): Numeral | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  if (PLAIN.test(cell)) return { digits: cell, negative: false, percent: false };
  const text = cell
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    // The accounting format writes zero as a dash beside the currency.
    .replace(
      /^(\p{Sc}\s*)-$|^-(\s*\p{Sc})$/u,
      (_, before = '', after = '') => `${before}0${after}`,
    );
  const [, before, digits, after] = AROUND_DIGITS.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const around = `${before} ${after}`;
  const units = around.split(/[\s()+\-−%]+/).filter(Boolean);
  if (!units.every(isCurrency) || before.includes('%') || after.includes('+')) return undefined;
  // "$5 CAD" is in Canadian dollars.
  const currency = units.at(-1);
  return { digits, negative: /[-−(]/.test(around), percent: after.includes('%'), currency };
}

export function isNumber(cell: string | number): boolean {
  return typeof cell === 'number' || toNumeral(cell) !== undefined;
}

/** A cell's size, whatever its sign or unit, or undefined if it is not a number. */
export function amountOf(cell: string | number, mark: DecimalMark): number | undefined {
  if (typeof cell === 'number') return cell;
  if (mark === '.' && /^\d+(?:\.\d+)?$/.test(cell)) return Number(cell);
  const digits = toNumeral(cell)?.digits;
  return digits === undefined ? undefined : readDigits(digits, mark);
}

/**
 * The double nearest to the digits times 10 ** `exponent`, or undefined if they cannot be read with
 * this mark. The point is moved in the text, so there is only one rounding.
 */
export function readDigits(digits: string, mark: DecimalMark, exponent = 0): number | undefined {
  const groups = GRAMMARS[mark].exec(digits)?.groups;
  if (!groups) return undefined;
  const { whole, part = '', power = '0' } = groups;
  return Number(`0${whole.replace(/\D/g, '')}.${part}e${Number(power) + exponent}`);
}
