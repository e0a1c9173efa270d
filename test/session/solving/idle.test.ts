import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { play } from '../../../bench/play';
import { ALGORITHMS } from '../../../src/server/transport/enums';
import { StreamPeer } from '../../../src/server/transport/stream-peer';
import { Solver } from '../../../src/solver';
import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { newSqliteFile } from '../../support/stores/sqlite';

const { instance, problem, answer, answers } = sample();

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

afterEach(cleanUp);

/** Waits until nothing is left of the objects, so many of them, whose method was spied on. */
async function expectCollected(spy: jest.SpyInstance, count: number) {
  const held = [...new Set<object>(spy.mock.contexts)].map((object) => new WeakRef(object));
  spy.mockRestore();
  expect(held).toHaveLength(count);
  await eventually(() => {
    collectGarbage();
    expect(held.filter((object) => object.deref()).length).toBe(0);
  }, 200);
}

test('a session whose stream has gone, in whatever way, holds no memory', async () => {
  const client = connect((await startTestDaemon({ store: newSqliteFile() })).address);
  const steps = jest.spyOn(Solver.prototype, 'step');
  const sends = jest.spyOn(StreamPeer.prototype, 'send');
  const streams = [...'abcde'].map((sessionId) => client.start({ sessionId, problem }));
  await Promise.all(streams.map((stream) => stream.round()));
  streams[0].call.end();
  streams[1].call.cancel();
  streams[2].send('stop');
  streams[3].send('start');
  await client.delete('e');
  await Promise.all([expectCollected(steps, 5), expectCollected(sends, 5)]);
});

test('a silent stream holds no solver, and then goes on as if it had', async () => {
  const daemon = await startTestDaemon({ store: newSqliteFile() });
  const client = connect(daemon.address);
  const steps = jest.spyOn(Solver.prototype, 'step');
  const halfAnswer = async (algorithm: string) => {
    const stream = client.start({ problem, options: { algorithm } });
    const [last, ...others] = await stream.round();
    return { stream: stream.send('answers', answers(others)), last };
  };
  const waiting = await Promise.all(Object.values(ALGORITHMS).map(halfAnswer));
  const drained = await halfAnswer('ALGORITHM_GUIDED');
  await expectCollected(steps, 6);

  for (const [index, algorithm] of Object.keys(ALGORITHMS).entries()) {
    const { stream, last } = waiting[index];
    const { value, queries, rounds } = play(instance, { algorithm } as never).solution;
    const solution = await stream.send('answers', answers([last])).solution(answer);
    expect(solution).toMatchObject({ value, queries, rounds });
    expect(stream.received).toHaveLength(rounds + 2);
  }
  await daemon.stop();
  expect(await drained.stream.ended).toMatch(/^UNAVAILABLE: the daemon is stopping/);
});

test('a silence neither drops the warning of a refused answer nor repeats that of noise', async () => {
  const client = connect((await startTestDaemon()).address);
  const refused = client.start({ problem });
  const [last, ...others] = await refused.round();
  refused.send('answers', { answers: [...others.map(answer), { ...answer(others[0]), value: 0 }] });

  const steps = jest.spyOn(Solver.prototype, 'step');
  const noisy = client.start({ problem: { platforms: [{ id: 'p', levels: 1000 }], budget: 500 } });
  const dented = ({ level }: { level: number }) => {
    return {
      platformId: 'p',
      level,
      cost: level,
      value: Math.sqrt(level) * (1 + (level % 2) / 1000),
    };
  };
  const warningsOf = ({ received }: typeof noisy) =>
    received.flatMap((message) => (message.$case === 'queries' ? message.value.warnings! : []));
  let queries = await noisy.round();
  while (warningsOf(noisy).length === 0) {
    queries = await noisy.send('answers', { answers: queries.map(dented) }).round();
  }
  await expectCollected(steps, 1);

  await noisy.send('answers', { answers: queries.map(dented) }).solution(dented);
  const gaps = warningsOf(noisy).map(({ suggestedGap }) => suggestedGap);
  expect(gaps).toEqual([...new Set(gaps)]);
  await refused.send('answers', answers([last])).round();
  expect(warningsOf(refused)).toMatchObject([{ code: 'WARNING_CODE_ANSWER_REFUSED' }]);
});
