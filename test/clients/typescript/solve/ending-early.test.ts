import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { getSession, solve } from '../../../../clients/typescript';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { failureOf, gate, market, OPTIMUM, repeats } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

test('signal ends the solve without waiting for a connector, and loses no answer', async () => {
  const controller = new AbortController();
  const slow = gate();
  let told: AbortSignal | undefined;
  const first = market(({ signal }, call) => {
    if (call !== 8) return undefined;
    told = signal;
    setTimeout(() => controller.abort('enough'), 20);
    return slow.opened;
  });
  const error = await failureOf(solve({ address, ...first.problem, signal: controller.signal }));
  expect(error).toMatchObject({ code: 'aborted', cause: 'enough' });
  expect(told?.aborted).toBe(true);
  expect(error.answers).toHaveLength(first.calls.length - 1);

  slow.open();
  await sleep(0);
  const second = market();
  const { sessionId, answers } = error;
  const { value } = await solve({ address, ...second.problem, sessionId, answers });
  expect(value).toBeCloseTo(OPTIMUM, 8);
  expect(repeats([...first.calls, ...second.calls])).toEqual([]);
});

test('a signal that has already fired calls no connector and starts no session', async () => {
  const { problem, calls } = market();
  const error = await failureOf(solve({ address, ...problem, signal: AbortSignal.abort() }));
  expect([error.code, calls]).toEqual(['aborted', []]);
  expect((await failureOf(getSession(error.sessionId ?? '', { address }))).code).toBe('not-found');
});

test('a long-lived signal keeps no listener of a finished solve', async () => {
  const { signal } = new AbortController();
  await solve({ address, ...market().problem, signal, stopSignal: signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('stopSignal waits for the running connectors, and gives the best plan so far', async () => {
  const stop = new AbortController();
  const { problem, calls } = market((_, call) => {
    if (call === 7) stop.abort();
    return sleep(5);
  });
  const solution = await solve({ address, ...problem, stopSignal: stop.signal });
  expect(solution.status).toBe('STATUS_STOPPED');
  expect(solution.value).toBeGreaterThan(0);
  expect(solution.cost).toBeLessThanOrEqual(problem.budget);
  const { landscapes } = await getSession(solution.sessionId, { address });
  expect([calls.length, landscapes.flatMap((each) => each.measurements).length]).toEqual([7, 7]);
});

test('a session stopped by maxQueries or gap goes on when they allow more', async () => {
  const { problem, calls } = market();
  const session = { address, ...problem, sessionId: 'in stages' };
  expect((await solve({ ...session, maxQueries: 5 })).status).toBe('STATUS_STOPPED');
  expect(calls.length).toBeLessThanOrEqual(5);
  expect((await solve({ ...session, gap: 0.5 })).status).toBe('STATUS_WITHIN_GAP');
  expect((await solve(session)).status).toBe('STATUS_OPTIMAL');
  expect(repeats(calls)).toEqual([]);
});

test("'later' answers what it can and leaves, and only the rest is asked again", async () => {
  const first = market(({ platformId }) => (platformId === 'video' ? 'later' : undefined));
  const { status, warnings, sessionId } = await solve({ address, ...first.problem });
  expect([status, warnings]).toEqual(['STATUS_STOPPED', []]);

  const second = market();
  expect((await solve({ address, ...second.problem, sessionId })).value).toBeCloseTo(OPTIMUM, 8);
  const postponed = first.calls.filter((call) => call.startsWith('video'));
  expect(repeats([...first.calls, ...second.calls])).toEqual(postponed);
});

test('a newer solve of the session supersedes the older, which does not come back', async () => {
  const waiting = gate();
  const older = market(() => (waiting.open(), new Promise(() => undefined)));
  const onReconnect = jest.fn();
  const ended = failureOf(solve({ address, ...older.problem, sessionId: 'twice', onReconnect }));
  await waiting.opened;
  const newer = await solve({ address, ...market().problem, sessionId: 'twice' });
  expect([(await ended).code, newer.status]).toEqual(['superseded', 'STATUS_OPTIMAL']);
  expect(onReconnect).not.toHaveBeenCalled();
});

test('a callback that throws ends the solve, with the answers so far', async () => {
  const { problem, calls } = market();
  const cause = new Error('my own bug');
  const onProgress = ({ rounds }) => {
    if (rounds === 1) throw cause;
  };
  const error = await failureOf(solve({ address, ...problem, onProgress }));
  expect(error).toMatchObject({ code: 'internal', cause });
  expect(error.answers).toHaveLength(calls.length);
});
