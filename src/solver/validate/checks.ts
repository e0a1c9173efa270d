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

export function validateRatio(field: string, ratio: number | undefined): void {
  if (ratio !== undefined && !(isAmount(ratio) && ratio >= 1 / MAX_AMOUNT)) {
    throw refusal(field, `a finite number above 0 (${1 / MAX_AMOUNT} to ${MAX_AMOUNT})`, ratio);
  }
}

export function validateSpendBounds(
  minSpend: number | undefined,
  maxSpend: number | undefined,
  refuse: (field: string, allowed: string, given: unknown) => SolverError,
): void {
  if (minSpend !== undefined && !isAmount(minSpend)) throw refuse('min_spend', AN_AMOUNT, minSpend);
  if (maxSpend !== undefined && !isAmount(maxSpend)) throw refuse('max_spend', AN_AMOUNT, maxSpend);
  if ((minSpend ?? 0) > (maxSpend ?? Infinity)) {
    throw refuse('min_spend', `at most its max_spend of ${maxSpend}`, minSpend);
  }
}
