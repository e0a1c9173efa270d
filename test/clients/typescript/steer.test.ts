import { getEventListeners } from 'node:events';
import { getSession, listSessions, solve, steer } from '../../../clients/typescript';
import { steer as steerInProcess } from '../../../src/solver';
import { startTestDaemon } from '../../support/daemon/daemon';
import { startRelay } from '../../support/daemon/relay';
import { day, history, outcome } from '../../support/daemon/steered';
import { eventually } from '../../support/eventually';
import { newSqliteFile, runSqlite } from '../../support/stores/sqlite';
import { failureOf, market } from './market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

const platforms = [
  { id: 'a', control: 'bid', maxChange: 0.1 },
  { id: 'b', control: 'budget', holdDays: 3 },
  { id: 'c', control: 'target-roas', valueDelayDays: 2 },
] as const;
const REQUEST = {
  problem: { platforms, dailyBudget: 300, targetRoas: 1.5 },
  date: day(10),
  outcomes: history('abc', 10),
};

test('it takes what the core takes, gives what the core gives, and stores nothing', async () => {
  const { signal } = new AbortController();
  const { settings, forecast } = steerInProcess(REQUEST);
  expect(await steer({ address, ...REQUEST, signal })).toMatchObject({ settings, forecast });
  expect((await listSessions({ address }).next()).done).toBe(true);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a session keeps the history, and what is read from it can be sent again', async () => {
  const session = { address, sessionId: 'kept' };
  const reply = await steer({ ...session, ...REQUEST });
  expect(await steer({ ...session, ...REQUEST, outcomes: undefined })).toEqual(reply);
  const { problem, date, outcomes } = (await getSession('kept', { address })).steering;
  expect(await steer({ address, problem, date, outcomes })).toEqual(reply);
});

const withPlatform = (fields) => ({
  problem: { ...REQUEST.problem, platforms: [{ ...platforms[0], ...fields }] },
});
const withOutcome = (fields) => ({ outcomes: [outcome('a', 1, { setting: 90, ...fields })] });

test.each([
  // What the wire would have changed or dropped.
  [{ problem: undefined }, 'problem is missing'],
  [{ dailyBudget: 5 }, 'bad options: "dailyBudget" is not one of'],
  [{ date: new Date(0) }, 'it must be a string, YYYY-MM-DD'],
  [{ sessionId: '' }, 'sessionId is'],
  [{ problem: { platforms, budget: 5 } }, 'bad problem: "budget" is not one of'],
  [{ problem: { platforms, dailyBudget: null } }, 'dailyBudget is null'],
  [withPlatform({ control: 'cpa' }), 'it must be one of bid, budget, target-roas'],
  [withPlatform({ max_change: 0.1 }), 'bad platform "a": "max_change" is not one of'],
  [withPlatform({ holdDays: 1.5 }), 'holdDays is 1.5'],
  [withOutcome({ cost: '12' }), "bad outcome at index 0: cost is '12'"],
  [withOutcome({ unusual: 'no' }), "unusual is 'no'"],
  // What the daemon judges.
  [withOutcome({ value: -1 }), 'value'],
  [withOutcome({ platformId: 'unknown' }), 'unknown'],
  [{ date: '10/03/2026' }, 'date'],
])('%j is an invalid argument, and stores nothing', async (options, cause) => {
  const error = await failureOf(steer({ address, sessionId: 'refused', ...REQUEST, ...options }));
  expect(error.code).toBe('invalid-argument');
  expect(error.message).toContain(cause);
  expect((await failureOf(getSession('refused', { address }))).code).toBe('not-found');
});

test("a solve's session id is a conflict", async () => {
  const { sessionId } = await solve({ address, ...market().problem });
  const error = await failureOf(steer({ address, ...REQUEST, sessionId }));
  expect(error).toMatchObject({ code: 'conflict', sessionId });
});

test('it waits for a daemon that is still starting, or says what to check', async () => {
  const relay = await startRelay(address);
  relay.target = undefined;
  const options = { address: relay.address, ...REQUEST };
  const error = await failureOf(steer({ ...options, connectTimeoutMs: 0 }));
  expect([error.code, error.message]).toEqual([
    'unavailable',
    expect.stringMatching(/^cannot reach/),
  ]);

  const steered = steer({ ...options, connectTimeoutMs: 30_000 });
  await eventually(() => expect(relay.connections).toBeGreaterThan(2));
  relay.target = address;
  expect((await steered).settings).toHaveLength(3);
});

test('it waits for a store that is down, until its patience or its signal ends', async () => {
  const store = newSqliteFile();
  const daemon = await startTestDaemon({ store, checkIntervalMs: 20 });
  const fail = "BEGIN SELECT RAISE(ROLLBACK, 'disk is full'); END";
  runSqlite(store, `CREATE TRIGGER full INSERT ON equibid_sessions ${fail}`);
  const options = { address: daemon.address, sessionId: 'waits', ...REQUEST, connectTimeoutMs: 0 };

  const late = await failureOf(steer({ ...options, reconnectTimeoutMs: 50 }));
  expect(late.message).toMatch(/was unavailable for 50 ms: .*store/);
  const controller = new AbortController();
  const aborting = { signal: controller.signal, onReconnect: () => controller.abort() };
  expect((await failureOf(steer({ ...options, ...aborting }))).code).toBe('aborted');
  const onReconnect = () => runSqlite(store, 'DROP TRIGGER IF EXISTS full');
  expect((await steer({ ...options, onReconnect })).settings).toHaveLength(3);
});
