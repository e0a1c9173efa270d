import { MemoryStore } from '../../../src/store/memory';
import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { connect, storedAnswers, type RawClient } from '../../support/daemon/raw-client';
import { StreamPeer } from '../../../src/server/transport/stream-peer';

const problem = { platforms: [{ id: 'p', levels: 3 }], budget: 2 };
const start = { sessionId: 'a', problem, options: { algorithm: 'ALGORITHM_EXHAUSTIVE' } };
const answer = ({ level }: { level: number }) => {
  return { platformId: 'p', level, cost: level, value: [10, 16, 18][level - 1] };
};
const other = { ...answer({ level: 2 }), value: 15 };
const REFUSED = { code: 'WARNING_CODE_ANSWER_REFUSED', platformId: 'p', levels: [2] };

let client: RawClient;
beforeEach(async () => {
  client = connect((await startTestDaemon()).address);
  expect(await client.start(start).solution(answer)).toMatchObject({ value: 16 });
});
afterEach(cleanUp);
afterEach(() => jest.restoreAllMocks());

const { wait } = StreamPeer.prototype;

/** Lists of answers behind `start`, with the daemon's wait for them made as long as they take. */
function behindStart(...lists: object[][]) {
  jest.spyOn(StreamPeer.prototype, 'wait').mockImplementation(function () {
    return wait.call(this);
  });
  const stream = client.start(start);
  for (const answers of lists) stream.send('answers', { answers });
  return stream.send('stop');
}

describe.each([
  ['in start', (answers: object[]) => client.start({ ...start, answers })],
  ['right behind start', (answers: object[]) => behindStart([answer({ level: 1 })], answers)],
])('answers %s', (_, send) => {
  test('correct a finished session', async () => {
    const stream = send([{ ...other, correction: true }]);
    const solution = await stream.solution();
    expect(solution).toMatchObject({ status: 'STATUS_OPTIMAL', value: 15, queries: 3 });
    expect(stream.received.map(({ $case }) => $case)).toEqual(['started', 'solution']);
    expect((await client.get('a')).solution).toEqual(solution);
  });

  test('that differ without the flag get a warning, and change nothing', async () => {
    const before = await client.get('a');
    const solution = await send([other]).solution();
    expect(solution).toEqual({ ...before.solution, warnings: [expect.objectContaining(REFUSED)] });
    expect(await client.get('a')).toEqual(before);
  });

  test('that repeat what stands write nothing', async () => {
    const claim = jest.spyOn(MemoryStore.prototype, 'claim');
    const repeats = [answer({ level: 2 }), { ...answer({ level: 3 }), correction: true }];
    expect(await send(repeats).solution()).toEqual((await client.get('a')).solution);
    expect(claim).not.toHaveBeenCalled();
  });

  test('that are invalid leave it finished, and the valid ones are kept', async () => {
    const bad = { ...other, level: 9 };
    expect(await send([bad]).ended).toMatch(/^INVALID_ARGUMENT: answer.level/);
    expect((await client.get('a')).summary?.state).toBe('SESSION_STATE_FINISHED');
    expect(await send([bad, { ...other, correction: true }]).ended).toMatch(/^INVALID_ARGUMENT/);
    expect(storedAnswers(await client.get('a'))[1]).toEqual(other);
  });
});

test('a refusal is still told when a later message brings a correction', async () => {
  const strike = { platformId: 'p', level: 3, unavailable: true, correction: true };
  expect(await behindStart([other], [strike]).solution()).toMatchObject({ warnings: [REFUSED] });
  expect((await client.get('a')).landscapes[0].unavailableLevels).toEqual([3]);
});

test('the answers in start are stored before started is sent', async () => {
  const events: string[] = [];
  const { append } = MemoryStore.prototype;
  const { send } = StreamPeer.prototype;
  jest.spyOn(MemoryStore.prototype, 'append').mockImplementation(function (change) {
    if (change.entry) events.push('answers');
    return append.call(this, change);
  });
  jest.spyOn(StreamPeer.prototype, 'send').mockImplementation(function (reply) {
    events.push(reply.kind);
    send.call(this, reply);
  });
  await client.start({ ...start, answers: [{ ...other, correction: true }] }).solution();
  expect(events).toEqual(['answers', 'started', 'solution']);
});

test('other what-if budgets are solved from the answers that it has', async () => {
  const whatIfs = async (...whatIfBudgets: number[]) => {
    const options = { ...start.options, whatIfBudgets };
    return (await client.start({ ...start, options }).solution()).whatIfs!.map(
      ({ value }) => value,
    );
  };
  expect(await whatIfs(1, 3)).toEqual([10, 18]);
  expect(await whatIfs(1.5)).toEqual([13]);
  expect(await whatIfs()).toEqual([]);
});
