/** Holds a run to its scenario, and to what the daemon stored. Each function throws on a fault. */
import assert from 'node:assert/strict';
import { protocol, type Session, Solution } from '../../clients/typescript';
import type { Result } from '../contract';
import { assertEnding, assertSame } from '../judge';
import { FAULT_MESSAGE, type Ledger, nameOf } from './ledger';
import type { Expectation } from './scenario';

const COUNTS = ['calls', 'lateCalls', 'abandonedCalls', 'peakCalls', 'attempts'] as const;

export type Counts = Record<(typeof COUNTS)[number], number>;

export function judgeResult(result: Result & Counts, expected: Expectation): void {
  const solution = result.solution ? Solution.fromJSON(result.solution) : undefined;
  assertEnding(result, solution?.status, expected.status ?? [expected.error]);
  if (expected.stopReason) {
    const reason = solution?.stopReason;
    assert(reason === expected.stopReason, `it stopped for ${reason}, not ${expected.stopReason}`);
  }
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
  if (expected.shown) {
    const shown = result.warnings?.map((warning) => protocol.Warning.fromJSON(warning).code);
    assert(shown?.includes(expected.shown), `the client did not show ${expected.shown}`);
  }
  const counts = { attempts: Math.min(result.calls, 1), ...expected };
  for (const name of COUNTS) {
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
  { fields = [] }: Expectation,
): void {
  const start = protocol.Start.fromJSON(given);
  assertSame('problem', session.problem, start.problem);
  assertSame('options', session.options, start.options);
  for (const { platformId, measurements, unavailableLevels = [] } of session.landscapes) {
    const stored = new Map<number, unknown>(measurements.map((each) => [each.level, each]));
    for (const level of unavailableLevels) stored.set(level, 'unavailable');
    const replies = ledger.replies.get(platformId);
    for (const level of new Set([...stored.keys(), ...(replies?.keys() ?? [])])) {
      const name = nameOf({ platformId, level });
      assert(stored.has(level), `the reply for ${name} never reached the daemon`);
      assertSame(`answer for ${name}`, stored.get(level), replies?.get(level));
    }
  }
  if (!result.solution) return;
  const solution = Solution.fromJSON(result.solution);
  assertSame('plan', session.solution?.allocations, solution.allocations);
  for (const field of fields) {
    assert([solution[field] ?? []].flat().length > 0, `the solution has no ${field}`);
    assertSame(field, session.solution?.[field], solution[field]);
  }
}
