import { setTimeout as sleep } from 'node:timers/promises';
import { solve } from '../../../../clients/typescript';
import { cleanUp, startTestDaemon } from '../../../support/daemon/daemon';
import { startRelay } from '../../../support/daemon/relay';
import { failureOf, market, OPTIMUM, repeats } from '../market';

afterEach(cleanUp);

async function relayed() {
  const daemon = await startTestDaemon();
  const relay = await startRelay(daemon.address);
  const goDown = () => {
    relay.target = undefined;
    relay.cut();
  };
  return { daemon, relay, address: relay.address, goDown };
}

test.each([
  ['before it replies', (cut) => void cut()],
  ['while it is slow, so that its query comes again', (cut) => (cut(), sleep(200))],
  ['as its answer is on the way', (cut) => void setImmediate(cut)],
])('a connector is not called twice when the connection drops %s', async (_, drop) => {
  const { relay, address } = await relayed();
  const { problem, calls } = market((_, call) => (call % 5 === 1 ? drop(relay.cut) : undefined));
  const onReconnect = jest.fn();
  const solution = await solve({ address, ...problem, onReconnect });
  expect(solution.value).toBeCloseTo(OPTIMUM, 8);
  expect(repeats(calls)).toEqual([]);
  expect(calls).toHaveLength(solution.queries);
  expect(onReconnect.mock.calls.length).toBeGreaterThan(1);
  expect(onReconnect.mock.calls[0][0].code).toBe('unavailable');
});

test('it backs off, gives up in the end, and hands over the answers to resume with', async () => {
  const { daemon, relay, address, goDown } = await relayed();
  const first = market((_, call) => void (call === 8 && goDown()));
  const error = await failureOf(solve({ address, ...first.problem, reconnectTimeoutMs: 700 }));
  expect(error.code).toBe('unavailable');
  expect(error.message).toContain(`${address} was unavailable for 700 ms`);
  // Pauses of at least 50, 100, 200 and 400 ms leave room for four attempts, and one at the limit.
  expect(relay.connections - 1).toBeLessThanOrEqual(5);

  const second = market();
  const { sessionId, answers } = error;
  const { value } = await solve({ address: daemon.address, ...second.problem, sessionId, answers });
  expect(value).toBeCloseTo(OPTIMUM, 8);
  expect(repeats([...first.calls, ...second.calls])).toEqual([]);
});

test('it does not give up while a connector is running', async () => {
  const { daemon, relay, address, goDown } = await relayed();
  const back = async () => {
    while (relay.connections < 3) await sleep(10);
    relay.target = daemon.address;
    while (relay.connections < 4) await sleep(10);
  };
  const { problem } = market((_, call) => (call === 1 ? (goDown(), back()) : undefined));
  const solution = await solve({ address, ...problem, reconnectTimeoutMs: 0 });
  expect(solution.status).toBe('STATUS_OPTIMAL');
});

test('signal ends the wait for a daemon that is down', async () => {
  const { address, goDown } = await relayed();
  const controller = new AbortController();
  const { problem } = market(() => goDown());
  const options = { signal: controller.signal, onReconnect: () => controller.abort() };
  expect((await failureOf(solve({ address, ...problem, ...options }))).code).toBe('aborted');
});

test('a daemon that was never there is an error that says what to check', async () => {
  const { address, stop } = await startTestDaemon();
  await stop();
  const error = await failureOf(solve({ address, ...market().problem, connectTimeoutMs: 0 }));
  expect(error.code).toBe('unavailable');
  expect(error.message).toMatch(/^cannot reach a daemon at .*Is `equibid serve` running there\?$/);
});

test('connectTimeoutMs waits for a daemon that is still starting', async () => {
  const { daemon, relay, address, goDown } = await relayed();
  goDown();
  const solved = solve({ address, ...market().problem, connectTimeoutMs: 30_000 });
  while (relay.connections < 2) await sleep(10);
  relay.target = daemon.address;
  expect((await solved).status).toBe('STATUS_OPTIMAL');
});
