/** A problem whose optimum is known in closed form, with connectors that record their calls. */
import { EquibidError, type Platform, type Query } from '../../../clients/typescript';

/** Level k costs k² and yields worth × k, so the best levels are in proportion to the worths. */
const WORTHS = { search: 30, social: 20, video: 10 };
export const BUDGET = 30 ** 2 + 20 ** 2 + 10 ** 2;
export const BEST_LEVELS = [30, 20, 10];
export const OPTIMUM = 30 * 30 + 20 * 20 + 10 * 10;

export function measure({ platformId, level }: Pick<Query, 'platformId' | 'level'>) {
  return { cost: level ** 2, value: WORTHS[platformId] * level };
}

/** `before` runs first in every call, given the call's number. What it returns is the reply. */
export function market(before: (query: Query, call: number) => unknown = () => undefined) {
  const calls: string[] = [];
  const platforms = Object.keys(WORTHS).map((id) => ({
    id,
    levels: 200,
    connector: async (query) =>
      (await before(query, calls.push(`${id} ${query.level}`))) ?? measure(query),
  })) as Platform[];
  return { calls, problem: { platforms, budget: BUDGET } };
}

export function repeats(calls: string[]): string[] {
  return calls.filter((call, index) => calls.indexOf(call) !== index);
}

export async function failureOf(call: Promise<unknown>): Promise<EquibidError> {
  const error = await call.then(
    () => undefined,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(EquibidError);
  return error;
}

/** A promise that a test settles when it chooses. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
