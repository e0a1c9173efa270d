import { cleanUp, startTestDaemon, tokensFile } from '../../../support/daemon/daemon';
import { connect, storedAnswers, type RawClient } from '../../../support/daemon/raw-client';
import { day, history, problemOf } from '../../../support/daemon/steered';
import { sample } from '../../../support/sample';

let client: RawClient;
beforeEach(async () => void (client = connect((await startTestDaemon()).address)));
afterEach(cleanUp);

const ladder = (bids: number[]) => ({ id: 'p', levels: bids.length, bids });
const at = (level: number, fields = {}) => {
  return { platformId: 'p', level, cost: level ** 2, value: level, ...fields };
};

/** Opens a session that asks nothing. */
const open = (sessionId: string, platforms: object[], fields = {}) =>
  client.start({
    sessionId,
    problem: { platforms, budget: 5 },
    options: { maxQueries: 0 },
    ...fields,
  });

async function copied(from: object, answers: object[], to: object) {
  await open('old', [{ id: 'gone', levels: 1 }, from], {
    answers: [...answers, at(1, { platformId: 'gone' })],
  }).solution();
  await open('new', [to, { id: 'added', levels: 1 }], { fromSession: 'old' }).solution();
  return (await client.get('new')).landscapes[0];
}

test('a new budget asks nothing that the old session knew', async () => {
  const { problem, answer } = sample();
  await client.start({ sessionId: 'old', problem }).solution(answer);
  const known = storedAnswers(await client.get('old'));
  const larger = { ...problem, budget: 2 * problem.budget! };
  const pay = jest.fn(answer);
  const solution = await client.start({ problem: larger, fromSession: 'old' }).solution(pay);
  const { value } = await client.start({ problem: larger }).solution(answer);
  expect(solution).toMatchObject({
    ...{ status: 'STATUS_OPTIMAL', value: expect.closeTo(value, 7) },
    ...{ queries: pay.mock.calls.length, volunteered: known.length },
  });
  for (const { value: paid } of pay.mock.results) expect(known).not.toContainEqual(paid);
});

test('matches by bid, and keeps a marginal cost only where the step is the same', async () => {
  const answers = [1, 2, 3, 4].map((level) => at(level, { marginalCost: 2 * level - 1 }));
  const struck = { platformId: 'p', level: 5, unavailable: true };
  const to = ladder([10, 15, 20, 30, 35, 50]);
  expect(await copied(ladder([10, 20, 30, 40, 50]), [...answers, struck], to)).toEqual({
    platformId: 'p',
    measurements: [
      { level: 1, cost: 1, value: 1, marginalCost: 1 },
      { level: 3, cost: 4, value: 2 },
      { level: 4, cost: 9, value: 3, marginalCost: 5 },
    ],
    unavailableLevels: [6],
  });
});

test('matches levels that share a bid in their order', async () => {
  const { measurements } = await copied(ladder([1, 2, 2]), [at(2), at(3)], ladder([0.5, 1, 2, 2]));
  expect(measurements).toMatchObject([
    { level: 3, value: 2 },
    { level: 4, value: 3 },
  ]);
});

test('matches by level without bids, and takes the correction for the typo', async () => {
  const answers = [at(2, { value: 99 }), at(2, { correction: true }), at(5)];
  const { measurements } = await copied({ id: 'p', levels: 5 }, answers, { id: 'p', levels: 4 });
  expect(measurements).toEqual([{ level: 2, cost: 4, value: 2 }]);
});

test('a resume does not copy again', async () => {
  const platforms = [ladder([1, 2])];
  await open('old', platforms, { answers: [at(1)] }).solution();
  await open('new', platforms, { fromSession: 'old' }).solution();
  await open('old', platforms, { answers: [at(2)] }).solution();
  await open('new', platforms, { fromSession: 'old' }).solution();
  expect(storedAnswers(await client.get('new'))).toEqual([at(1)]);
});

test.each([
  ['absent', 'NOT_FOUND: from_session names no session'],
  ['new', 'NOT_FOUND: from_session names no session'],
  ['', 'INVALID_ARGUMENT: from_session must be 1 to 256 bytes'],
  ['steered', 'FAILED_PRECONDITION: from_session names a session of Steer'],
  ['labelled', 'FAILED_PRECONDITION: from_session has platform "p" with bids'],
])('refuses from_session %j, and makes no session', async (fromSession, message) => {
  const steered = { problem: problemOf('a'), date: day(1), outcomes: history('a', 1) };
  await client.steer({ ...steered, sessionId: 'steered' });
  await open('labelled', [ladder([1, 2])], { answers: [at(1)] }).solution();
  expect(await open('new', [{ id: 'p', levels: 2 }], { fromSession }).ended).toContain(message);
  await expect(client.get('new')).rejects.toThrow('NOT_FOUND');
});

test("another tenant's session is not found", async () => {
  const tokens = { acme: 'a'.repeat(16), zenith: 'z'.repeat(16) };
  const { address } = await startTestDaemon({ tokens: tokensFile(tokens) });
  client = connect(address, { token: tokens.acme });
  await open('old', [ladder([1])], { answers: [at(1)] }).solution();
  client = connect(address, { token: tokens.zenith });
  expect(await open('new', [ladder([1])], { fromSession: 'old' }).ended).toMatch(/^NOT_FOUND/);
});
