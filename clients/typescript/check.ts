/** Checks for values from callers that the type checker never saw. */
import { inspect } from 'node:util';
import { printable } from '../../src/protocol/text';

/** A test of a value, and the words for what passes it. */
export interface Rule {
  readonly allowed: string;
  readonly accepts: (value: unknown) => boolean;
}

export const INT32_MAX = 2 ** 31 - 1;

/** UTF-8 cannot carry half a surrogate pair, and decoders drop a leading byte order mark. */
export const ID = rule(
  'a non-empty string of well-formed Unicode',
  (value) => typeof value === 'string' && !/^$|^\ufeff|\p{Cs}/u.test(value),
);

export function rule(allowed: string, accepts: Rule['accepts']): Rule {
  return { allowed, accepts };
}

export function optional({ allowed, accepts }: Rule): Rule {
  return rule(allowed, (value) => value === undefined || accepts(value));
}

export function ofType(type: 'boolean' | 'function' | 'number' | 'string'): Rule {
  return rule(`a ${type}`, (value) => typeof value === type);
}

export function oneOf(names: readonly unknown[]): Rule {
  return rule(`one of ${names.join(', ')}`, (value) => names.includes(value));
}

export function between(least: number, most: number): Rule {
  return rule(
    most === Infinity ? `a number, ${least} or more` : `a number from ${least} to ${most}`,
    (value) => typeof value === 'number' && value >= least && value <= most,
  );
}

export function wholeBetween(least: number, most: number): Rule {
  const { accepts } = between(least, most);
  return rule(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && accepts(value),
  );
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Says what is wrong with the first field that breaks its rule, if one does. */
export function findFault(
  fields: unknown,
  rules: Readonly<Record<string, Rule>>,
): string | undefined {
  if (!isObject(fields)) return `it is ${describe(fields)}; it must be an object`;
  for (const name in rules) {
    const { allowed, accepts } = rules[name];
    if (!accepts(fields[name]))
      return `${name} is ${describe(fields[name])}; it must be ${allowed}`;
  }
  return undefined;
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  const limits = { depth: -1, maxStringLength: 60, breakLength: Infinity };
  return Array.isArray(value) && value.length === 0 ? 'empty' : printable(inspect(value, limits));
}
