/** What the judges of both jobs share. Each function throws on a fault. */
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { Result } from './contract';

/** The job ended with one of the wanted error codes, or without an error and in a wanted `state`. */
export function assertEnding({ error }: Result, state: unknown, wanted: readonly unknown[]): void {
  const ending = error ? `${error.code} (${error.message})` : String(state);
  assert(
    wanted.includes(error?.code ?? state),
    `it ended with ${ending}, not ${wanted.join(' or ')}`,
  );
}

export function assertSame(name: string, stored: unknown, expected: unknown): void {
  if (isDeepStrictEqual(stored, expected)) return;
  const [actual, wanted] = [stored, expected].map((each) => JSON.stringify(each) ?? 'nothing');
  let same = 0;
  while (same < actual.length && actual[same] === wanted[same]) same++;
  const near = (text: string): string => text.slice(Math.max(same - 40, 0), same + 60);
  assert.fail(`the daemon's ${name} has ${near(actual)} in place of ${near(wanted)}`);
}
