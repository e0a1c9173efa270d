import { setTimeout as sleep } from 'node:timers/promises';
import { getSession, solve, TerminalError } from '../../../../clients/typescript';
import { backoffMs } from '../../../../clients/typescript/backoff';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { failureOf, market, measure, OPTIMUM, repeats } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

describe('concurrency', () => {
  /** A connector that notes the most calls it had at one time, in a count that others may share. */
  function metered(meter = { running: 0, most: 0 }) {
    const connector = async ({ level }) => {
      meter.most = Math.max(meter.most, ++meter.running);
      await sleep(1);
      meter.running--;
      return { cost: level, value: level };
    };
    return { meter, connector };
  }
  const solveAll = (...platforms) =>
    solve({
      address,
      algorithm: 'exhaustive',
      budget: 5,
      platforms: platforms.map((platform, at) => ({ id: `p${at}`, levels: 20, ...platform })),
    });

  test('each connector has its own limit, 8 by default', async () => {
    const [a, b] = [metered(), metered()];
    await solveAll({ connector: a.connector, concurrency: 3 }, { connector: b.connector });
    expect([a.meter.most, b.meter.most]).toEqual([3, 8]);
  });

  test('different connectors run at the same time', async () => {
    const a = metered();
    const b = metered(a.meter);
    await solveAll(...[a, b].map(({ connector }) => ({ connector, concurrency: 1 })));
    expect(a.meter.most).toBe(2);
  });

  test('platforms that share a connector share their lowest limit', async () => {
    const { connector, meter } = metered();
    await solveAll({ connector, concurrency: 12 }, { connector, concurrency: 2 }, { connector });
    expect(meter.most).toBe(2);
  });
});

describe('a connector that throws', () => {
  const failing = (error: unknown) =>
    market(({ platformId }) => (platformId === 'video' ? Promise.reject(error) : undefined));
  const callsOfFailedLevel = (calls: string[], { warnings }) =>
    calls.filter((call) => call === `video ${warnings[0].levels[0]}`).length;

  test('is retried, and the solve goes on', async () => {
    const { problem, calls } = market((_, call) => {
      if (call === 1) throw new Error('rate limited');
    });
    const solution = await solve({ address, ...problem, retryDelayMs: 1 });
    expect(solution).toMatchObject({ status: 'STATUS_OPTIMAL', warnings: [] });
    expect(repeats(calls)).toEqual([calls[0]]);
  });

  test('waits longer before each retry', async () => {
    const timesMs: number[] = [];
    const connector = () => Promise.reject(timesMs.push(performance.now()));
    const platforms = [{ id: 'a', levels: 1, connector }];
    await solve({ address, platforms, budget: 1, retryDelayMs: 20 });
    expect(timesMs).toHaveLength(4);
    // A pause is at least half its nominal length, less the timers' rounding.
    [8, 18, 38].forEach((leastMs, at) => {
      expect(timesMs[at + 1] - timesMs[at]).toBeGreaterThan(leastMs);
    });
    expect(backoffMs(5000, 250, 60_000)).toBeLessThanOrEqual(60_000);
  });

  test('is reported once its retries are spent, and the session can be resumed', async () => {
    const first = failing({ message: 'quota exceeded' });
    const stopped = await solve({ address, ...first.problem, retries: 2, retryDelayMs: 1 });
    expect(stopped.status).toBe('STATUS_STOPPED');
    expect(stopped.warnings).toMatchObject([
      { code: 'WARNING_CODE_CONNECTOR_FAILED', platformId: 'video' },
    ]);
    expect(stopped.warnings[0].message).toContain('quota exceeded');
    expect(callsOfFailedLevel(first.calls, stopped)).toBe(3);

    const second = market();
    const { value } = await solve({ address, ...second.problem, sessionId: stopped.sessionId });
    expect(value).toBeCloseTo(OPTIMUM, 8);
    const answered = first.calls.filter((call) => !call.startsWith('video'));
    expect(repeats([...answered, ...second.calls])).toEqual([]);
  });

  test('is not retried after a TerminalError', async () => {
    const { problem, calls } = failing(new TerminalError('account closed'));
    expect(callsOfFailedLevel(calls, await solve({ address, ...problem }))).toBe(1);
  });

  test('does not cost the answers that slower connectors are working on', async () => {
    const { problem, calls } = market(async ({ platformId }) => {
      await sleep(platformId === 'video' ? 0 : 50);
      if (platformId === 'video') throw new TerminalError('down');
    });
    const { sessionId } = await solve({ address, ...problem });
    const { landscapes } = await getSession(sessionId, { address });
    const stored = landscapes.flatMap(({ platformId, measurements }) =>
      measurements.map(({ level }) => `${platformId} ${level}`),
    );
    expect(stored.length).toBeGreaterThanOrEqual(2);
    expect(stored.sort()).toEqual(calls.filter((call) => !call.startsWith('video')).sort());
  });
});

describe('a bad reply', () => {
  test.each([
    [{ cost: NaN, value: 1 }, 'cost is NaN'],
    [{ cost: 1, value: -1 }, 'value is -1'],
    [{ cost: '1', value: 1 }, "cost is '1'"],
    [{ cost: 1, revenue: 1 }, 'value is missing'],
    [7, 'it is 7; it must be an object'],
    [{ cost: 1, value: 1, volunteered: [{ level: 201, cost: 1, value: 1 }] }, 'level is 201'],
  ])('%j is an error that names the cause, and is not retried', async (reply, cause) => {
    const { problem, calls } = market(({ platformId }) => (platformId === 'video' ? reply : null));
    const error = await failureOf(solve({ address, ...problem }));
    expect(error.code).toBe('invalid-reply');
    expect(error.message).toMatch(/^bad reply from "video" at level \d+: /);
    expect(error.message).toContain(cause);
    expect(error.solution?.status).toBe('STATUS_STOPPED');
    expect(repeats(calls)).toEqual([]);
  });

  test('still gives up the measurement in it that is sound', async () => {
    const { problem, calls } = market((query) => ({ ...measure(query), marginalCost: Infinity }));
    const { sessionId = '' } = await failureOf(solve({ address, ...problem }));
    const { landscapes } = await getSession(sessionId, { address });
    expect(landscapes.flatMap(({ measurements }) => measurements)).toHaveLength(calls.length);
  });
});
