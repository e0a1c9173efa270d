/** What daemons that share a database must do. */
import type { Config } from '../../../src/server/config';
import { startTestDaemon } from './daemon';
import { connect, storedAnswers } from './raw-client';
import { day, history, problemOf } from './steered';
import { sample } from '../sample';

export function replicaContract(newLocation: () => string | Promise<string>): void {
  const { problem, answer, answers, optimal } = sample();
  const start = { sessionId: 'a', problem };

  async function replicas(settings: Partial<Config>) {
    const store = await newLocation();
    const daemons = await Promise.all([0, 1].map(() => startTestDaemon({ store, ...settings })));
    return daemons.map(({ address }) => connect(address));
  }

  test('aborts an idle stream whose session another replica takes, or deletes', async () => {
    const [here, there] = await replicas({ checkIntervalMs: 20 });
    const older = here.start(start);
    const queries = await older.round();
    const newer = there.start(start);
    expect(await newer.round()).toEqual(queries);
    expect(await older.ended).toMatch(/^ABORTED/);
    await here.delete('a');
    expect(await newer.ended).toMatch(/^ABORTED/);
  });

  test('lets no answer through from a stream that has yet to hear it is fenced off', async () => {
    const [here, there] = await replicas({ checkIntervalMs: 3_600_000 });
    const older = here.start(start);
    const queries = await older.round();
    const newer = there.start(start);
    await newer.round();
    older.send('answers', { answers: queries.map((query) => ({ ...query, cost: 1, value: 1 })) });
    expect(await older.ended).toMatch(/^ABORTED/);
    expect(older.received).toHaveLength(2);
    expect(storedAnswers(await here.get('a'))).toEqual([]);
    expect(await newer.send('answers', answers(queries)).solution(answer)).toMatchObject(optimal);
  });

  test('leaves one owner when many streams start one session at once', async () => {
    const clients = await replicas({ checkIntervalMs: 20 });
    const streams = [...clients, ...clients, ...clients].map((client) => client.start(start));
    await Promise.all(streams.map((stream) => stream.next()));
    const outcomes = await Promise.all(streams.map((stream) => stream.send('stop').ended));
    expect(outcomes.filter((outcome) => !/^(ABORTED|UNAVAILABLE)/.test(outcome))).toEqual(['OK']);
  });

  test('loses no outcome when both replicas steer one session at once', async () => {
    const clients = await replicas({});
    const outcomes = history('ab', 10);
    const call = { sessionId: 's', problem: problemOf('ab'), date: day(10) };
    await Promise.all(
      outcomes.map((outcome, index) => clients[index % 2].steer({ ...call, outcomes: [outcome] })),
    );
    const response = await clients[0].steer({ ...call, sessionId: '', outcomes });
    expect((await clients[1].get('s')).steering).toMatchObject({ outcomes, response });
  });
}
