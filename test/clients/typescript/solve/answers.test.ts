import assert from 'node:assert';
import {
  getSession,
  solve,
  TerminalError,
  UnavailableLevelError,
} from '../../../../clients/typescript';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { startRelay } from '../../../support/daemon/relay';
import { failureOf, market, measure, OPTIMUM, repeats } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));
afterEach(() => jest.restoreAllMocks());

const RIGHT = { platformId: 'search', level: 30, cost: 900, value: 900 };
const TYPO = { ...RIGHT, value: 900.4 };
const REFUSED = { code: 'WARNING_CODE_ANSWER_REFUSED', platformId: 'search', levels: [30] };

async function storedValue(sessionId: string) {
  const { landscapes } = await getSession(sessionId, { address });
  return landscapes[0].measurements.find(({ level }) => level === 30)?.value;
}

describe('an unavailable level', () => {
  const strike = ({ platformId, level }) => {
    if (platformId === 'search' && level === 30) throw new UnavailableLevelError();
  };

  test('is asked once, and the plan does without it', async () => {
    const { problem, calls } = market(strike);
    const { status, allocations, sessionId } = await solve({ address, ...problem });
    expect([status, repeats(calls)]).toEqual(['STATUS_OPTIMAL', []]);
    expect(allocations[0].mix.map(({ level }) => level)).not.toContain(30);
    const { landscapes } = await getSession(sessionId, { address });
    expect(landscapes[0].unavailableLevels).toEqual([30]);
  });

  test('is handed over by an error, and is not asked after that', async () => {
    const { problem } = market(strike);
    const platforms = problem.platforms.map((platform) => ({ ...platform, prediction: 30 }));
    const onProgress = ({ rounds }) => assert(rounds === 0);
    const error = await failureOf(solve({ address, ...problem, platforms, onProgress }));
    expect(error.unavailable).toEqual([{ platformId: 'search', level: 30, unavailable: true }]);
    expect(error.answers.filter(({ cost }) => cost === undefined)).toEqual([]);

    const second = market();
    await solve({ address, ...second.problem, answers: [...error.answers, ...error.unavailable] });
    expect(second.calls).not.toContain('search 30');
  });
});

describe('a correction', () => {
  test('reaches a finished session, and the last one for a level stands', async () => {
    const { problem, calls } = market();
    const { sessionId, value } = await solve({ address, ...problem, answers: [TYPO] });
    expect(value).toBeCloseTo(OPTIMUM + 0.4, 8);
    const answers = [TYPO, { ...TYPO, correction: true }, { ...RIGHT, correction: true }];
    const solution = await solve({ address, ...problem, sessionId, answers });
    expect([solution.status, solution.warnings, repeats(calls)]).toEqual([
      'STATUS_OPTIMAL',
      [],
      [],
    ]);
    expect(solution.value).toBeCloseTo(OPTIMUM, 8);
  });

  test('does not undo a later one when its solve reconnects', async () => {
    const relay = await startRelay(address);
    const sessionId = 'corrected twice';
    const correctAgain = async () => {
      relay.target = undefined;
      relay.cut();
      const answers = [{ ...RIGHT, correction: true }];
      await solve({ address, ...market(() => 'later').problem, sessionId, answers });
      relay.target = address;
    };
    const { problem } = market((_, call) => (call === 1 ? correctAgain() : undefined));
    const onWarning = jest.fn();
    const answers = [{ ...TYPO, correction: true }];
    await solve({ address: relay.address, ...problem, sessionId, answers, onWarning });
    expect(await storedValue(sessionId)).toBe(RIGHT.value);
    expect(onWarning.mock.calls).toMatchObject([[REFUSED]]);
  });
});

describe('an answer that differs, without the flag,', () => {
  /** More answers than fit into the first message. */
  const filler = { id: 'x'.repeat(250), levels: 4000, connector: () => ({ cost: 1, value: 0 }) };
  const many = Array.from({ length: filler.levels }, (_, below) => {
    return { platformId: filler.id, level: below + 1, cost: 1, value: 0 };
  });

  test.each([
    ['alone', []],
    ['after thousands of others', many],
  ])('is refused aloud by a finished session: %s', async (_, before) => {
    const { problem } = market();
    const options = { address, ...problem, platforms: [...problem.platforms, filler] };
    const { sessionId } = await solve({ ...options, answers: [...before, RIGHT] });
    const onWarning = jest.fn();
    const { warnings } = await solve({
      ...options,
      sessionId,
      answers: [...before, TYPO],
      onWarning,
    });
    expect(warnings).toMatchObject([
      { ...REFUSED, message: expect.stringContaining('correction') },
    ]);
    expect(onWarning.mock.calls).toEqual([warnings]);
    expect(await storedValue(sessionId)).toBe(RIGHT.value);
  });

  test('is refused aloud when a connector volunteers it, and a true repeat is not', async () => {
    for (const [repeat, warnings] of [
      [TYPO, [REFUSED]],
      [RIGHT, []],
    ]) {
      const { problem } = market((query) =>
        query.platformId === 'search' ? { ...measure(query), volunteered: [repeat] } : undefined,
      );
      const solution = await solve({ address, ...problem, answers: [RIGHT], onWarning: () => {} });
      expect(solution.warnings).toMatchObject(warnings);
      expect(solution.value).toBeCloseTo(OPTIMUM, 8);
    }
  });

  test('is shown before the next query, by default as a warning of the process', async () => {
    const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const shownAtCall: number[] = [];
    const { problem } = market(() => void shownAtCall.push(emit.mock.calls.length));
    await solve({ address, ...problem, answers: [RIGHT, TYPO] });
    expect(shownAtCall[0]).toBe(1);
    expect(emit.mock.calls).toEqual([
      [expect.stringContaining('correction'), { type: 'EquibidWarning', code: REFUSED.code }],
    ]);
  });
});

describe("a reply's bid", () => {
  const solveWith = (ladder, bidOf) => {
    const connector = ({ level }) => ({ cost: level, value: level, bid: bidOf(level) });
    return solve({ address, budget: 9, platforms: [{ id: 'a', ...ladder, connector }] });
  };
  const bids = [0.1, 0.2, 0.3];

  test('catches a connector that is off by one level, and its answer is not kept', async () => {
    const error = await failureOf(solveWith({ bids }, (level) => (level + 1) / 10));
    expect([error.code, error.answers]).toEqual(['invalid-reply', []]);
    expect(error.message).toMatch(/bid is 0\.\d; it must be 0\.\d, the bid of level \d/);
  });

  test.each([
    ['differs only in rounding', { bids }, (level) => level * 0.1],
    ['is text', { bids }, (level) => `$${level}`],
    ['is of a platform without bids', { levels: 3 }, (level) => level / 10],
  ])('passes if it %s', async (_, ladder, bidOf) => {
    expect((await solveWith(ladder, bidOf)).value).toBe(3);
  });
});

test('fromSession asks nothing that the old session knew, which must exist', async () => {
  const { problem, calls } = market();
  const { sessionId: fromSession } = await solve({ address, ...problem });
  const { value } = await solve({ address, ...problem, fromSession, budget: 4 * problem.budget });
  expect(value).toBeCloseTo(2 * OPTIMUM, 8);
  expect(repeats(calls)).toEqual([]);
  const missing = await failureOf(solve({ address, ...problem, fromSession: 'missing' }));
  expect(missing.code).toBe('not-found');
});

test.each([
  ['STOP_REASON_WAITING', () => 'later'],
  ['STOP_REASON_FAILED', () => Promise.reject(new TerminalError('down'))],
  ['STOP_REASON_REQUESTED', (stop) => (stop.abort(), 'later')],
])('a solve that ends with %s says so, and lists the open queries', async (reason, act) => {
  const stop = new AbortController();
  const { problem, calls } = market(({ platformId }) =>
    platformId === 'video' ? act(stop) : null,
  );
  const { stopReason, pending } = await solve({ address, ...problem, stopSignal: stop.signal });
  expect(stopReason).toBe(reason);
  expect(pending.map(({ platformId, level }) => `${platformId} ${level}`)).toEqual(
    expect.arrayContaining([calls.find((call) => call.startsWith('video'))]),
  );
});
