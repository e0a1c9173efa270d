/** Holds a run to its scenario, and to what the daemon stored. Each function throws on a fault. */
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { protocol, type Session, Solution } from '../clients/typescript';
import type { Result } from './contract';
import type { Counts } from './drive';
import { FAULT_MESSAGE, type Ledger, nameOf } from './ledger';
import type { Expectation } from './scenario';

export function judgeResult(result: Result & Counts, expected: Expectation): void {
  const { error } = result;
  const solution = result.solution ? Solution.fromJSON(result.solution) : undefined;
  const wanted: readonly unknown[] = expected.status ?? [expected.error];
  const ending = error ? `${error.code} (${error.message})` : solution?.status;
  assert(
    wanted.includes(error?.code ?? solution?.status),
    `it ended with ${ending}, not ${wanted.join(' or ')}`,
  );
  if (expected.value !== undefined) {
    const isClose = Math.abs((solution?.value ?? NaN) / expected.value - 1) <= 1e-9;
    assert(isClose, `the value is ${solution?.value}, not ${expected.value}`);
  }
  if (expected.warning) {
    const warning = solution?.warnings.find(({ code }) => code === expected.warning);
    assert(warning, `the solution has no ${expected.warning}`);
    const isFailure = warning.code === protocol.WarningCode.WARNING_CODE_CONNECTOR_FAILED;
    assert(!isFailure || warning.message.includes(FAULT_MESSAGE), 'the failure lost its message');
  }
  const counts = { attempts: Math.min(result.calls, 1), ...expected };
  for (const name of ['calls', 'lateCalls', 'abandonedCalls', 'peakCalls', 'attempts'] as const) {
    const count = counts[name] ?? result[name];
    assert(result[name] === count, `${name} is ${result[name]}, not ${count}`);
  }
}

/** The daemon has the problem as it was given and every reply, and the result is the daemon's. */
export function judgeSession(
  session: Session,
  given: unknown,
  ledger: Ledger,
  result: Result,
): void {
  const start = protocol.Start.fromJSON(given);
  assertSame('problem', session.problem, start.problem);
  assertSame('options', session.options, start.options);
  for (const { platformId, measurements } of session.landscapes) {
    const stored = new Map(measurements.map((measurement) => [measurement.level, measurement]));
    const replies = ledger.replies.get(platformId);
    for (const level of new Set([...stored.keys(), ...(replies?.keys() ?? [])])) {
      const name = nameOf({ platformId, level });
      assert(stored.has(level), `the reply for ${name} never reached the daemon`);
      assertSame(`answer for ${name}`, stored.get(level), replies?.get(level));
    }
  }
  if (!result.solution) return;
  assertSame('plan', session.solution?.allocations, Solution.fromJSON(result.solution).allocations);
}

function assertSame(name: string, stored: unknown, expected: unknown): void {
  if (isDeepStrictEqual(stored, expected)) return;
  const [actual, wanted] = [stored, expected].map((each) => JSON.stringify(each) ?? 'nothing');
  let same = 0;
  while (same < actual.length && actual[same] === wanted[same]) same++;
  const near = (text: string): string => text.slice(Math.max(same - 40, 0), same + 60);
  assert.fail(`the daemon's ${name} has ${near(actual)} in place of ${near(wanted)}`);
}
