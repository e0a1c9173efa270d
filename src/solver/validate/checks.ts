import { quote, SolverError } from '../error';

/** Sums and products of amounts this large still fit a double. */
export const MAX_AMOUNT = 1e100;

export const AN_AMOUNT = `a finite number from 0 to ${MAX_AMOUNT}`;

export function isAmount(amount: unknown): boolean {
  return typeof amount === 'number' && amount >= 0 && amount <= MAX_AMOUNT;
}

export function isWhole(count: number, least: number, most: number): boolean {
  return Number.isInteger(count) && count >= least && count <= most;
}

export function refusal(field: string, allowed: string, given: unknown, where = ''): SolverError {
  const shown = typeof given === 'string' ? quote(given) : String(given);
  const actual = given === undefined ? 'missing' : shown;
  return new SolverError(field, `must be ${allowed}, but is ${actual}${where}`);
}
