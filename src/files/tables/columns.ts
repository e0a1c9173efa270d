import { asList } from '../../../clients/typescript/landscapes/groups';
import { list, quote, refusal } from '../../../clients/typescript/landscapes/messages';
import {
  chooseValue,
  CONVERSION_VALUE,
  valueUnitOf,
  type ValueChoice,
} from '../../../clients/typescript/landscapes/value-choice';
import { findNamed, findUsual, NAMES, type Heading } from '../headings/heading';
import type { Layout } from './layout';
import { cellAt, type Row, type TableOptions } from './table';

/** The columns that tell what a row is. */
export interface RowColumns {
  /** None where the whole table is one platform. */
  readonly platform: readonly Heading[];
  readonly bid?: Heading;
  readonly cost: Heading;
  readonly value?: Heading;
  readonly currency?: Heading;
}

/** Which column holds what. */
export interface Columns extends RowColumns {
  readonly value: Heading;
  readonly worth: number;
  readonly valueUnit?: string;
}

const [MONEY_NAMES, , COUNT_NAMES] = NAMES.value;

/** Finds each column by its option, or else by its usual names. Rivals that differ are an error. */
export function findColumns(layout: Layout, options: TableOptions): Columns {
  return { ...findRowColumns(layout, options), ...findValue(layout, options) };
}

/** The columns of a table that need have no value. */
export function findRowColumns(layout: Layout, options: TableOptions): RowColumns {
  const { bidColumn, costColumn } = options;
  const cost = findOne(layout, 'cost', costColumn);
  if (!cost) throw missing(layout, 'no column of costs. Name it with the costColumn option');
  return {
    platform: findPlatform(layout, asList(options.platformColumn)),
    bid: bidColumn === false ? undefined : findOne(layout, 'bid', bidColumn),
    cost,
    currency: findUsual(layout.headings, NAMES.currency).at(0),
  };
}

function findOne(layout: Layout, role: 'bid' | 'cost', name?: string): Heading | undefined {
  const found = name === undefined ? findUsual(layout.headings, NAMES[role]) : named(layout, name);
  return settle(layout, found, role, `${role}Column`);
}

function findValue(
  layout: Layout,
  options: TableOptions,
): Pick<Columns, 'value' | 'worth' | 'valueUnit'> {
  const { headings, place } = layout;
  const find = (metric: string): Heading[] => {
    const found = findNamed(headings, metric);
    const isUsual = found.length === 0 && metric === CONVERSION_VALUE;
    return isUsual ? findUsual(headings, NAMES.value.slice(0, 2)) : found;
  };
  const choice =
    asList(options.value).length > 0
      ? chooseValue(options, (name) => find(name).length > 0, `${place}: the header`, all(layout))
      : undefined;
  const found = choice ? find(choice.metric) : findUsual(headings, NAMES.value);
  const value = settle(layout, found, 'value', 'value');
  if (!value) throw missing(layout, 'no column of values. Name it with the value option');
  return { value, worth: choice?.worth ?? 1, valueUnit: unitOf(value, choice) };
}

/** A column that is just called "value" may hold anything. */
function unitOf({ key }: Heading, choice?: ValueChoice): string | undefined {
  if (choice?.worth !== undefined) return valueUnitOf(choice);
  if (COUNT_NAMES.includes(key)) return key;
  return MONEY_NAMES.includes(key) && !/^values?$/.test(key) ? 'money' : undefined;
}

function findPlatform(layout: Layout, names: readonly string[]): Heading[] {
  if (names.length > 0) {
    return names.flatMap(
      (name) => settle(layout, named(layout, name), 'platform', 'platformColumn') ?? [],
    );
  }
  const filled = layout.headings.filter(({ index }) =>
    layout.body.some((row) => cellAt(row, index) !== ''),
  );
  const usual = findUsual(filled, NAMES.platform);
  const [first, ...others] = usual.length > 0 ? usual : findUsual(layout.headings, NAMES.platform);
  if (first === undefined) return [];
  const finer = others.filter((other) => splits(layout.body, first, other));
  if (finer.length === 0) return [first];
  throw refusal(
    `${layout.place}: ${either([first, ...finer])} could name the platform. Choose one, or ` +
      'several to join, with the platformColumn option',
  );
}

/** Whether some rows that agree in the first column differ in the other. */
function splits(body: readonly Row[], first: Heading, other: Heading): boolean {
  const seen = new Map<unknown, unknown>();
  return body.some((row) => {
    const [key, cell] = [cellAt(row, first.index), cellAt(row, other.index)];
    if (key === '' || cell === '') return false;
    if (!seen.has(key)) seen.set(key, cell);
    return seen.get(key) !== cell;
  });
}

/** The one column among rivals. Empty columns and copies are no rivals. */
function settle(
  { body, place }: Layout,
  found: readonly Heading[],
  role: string,
  option: string,
): Heading | undefined {
  const filled = found.filter(({ index }) => body.some((row) => cellAt(row, index) !== ''));
  const [first] = filled;
  const rivals = filled.filter(
    ({ index, exponent }) =>
      exponent !== first.exponent ||
      body.some((row) => cellAt(row, index) !== cellAt(row, first.index)),
  );
  if (rivals.length === 0) return filled.at(0) ?? found.at(0);
  const remedy = rivals.some(({ text }) => text === first.text)
    ? 'Rename or remove one'
    : `Choose with the ${option} option`;
  throw refusal(`${place}: ${either([first, ...rivals])} could be the ${role}. ${remedy}`);
}

function named(layout: Layout, name: string): Heading[] {
  const found = findNamed(layout.headings, name);
  if (found.length === 0) throw missing(layout, `no column ${quote(name)}`);
  return found;
}

function missing(layout: Layout, what: string): Error {
  return refusal(`${layout.place}: the header (${list(all(layout))}) has ${what}`);
}

function all({ headings }: Layout): string[] {
  return headings.filter(({ text }) => text !== '').map(({ text }) => quote(text));
}

function either(headings: readonly Heading[]): string {
  return headings.map(({ text }) => quote(text)).join(' or ');
}
