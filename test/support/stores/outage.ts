import { eventually } from '../eventually';
import { connect, storedAnswers } from '../daemon/raw-client';
import { sample } from '../sample';

/** Takes a daemon's store away in the middle of a session, and gives it back. */
export async function expectToRideOut(
  { address }: { address: string },
  begin: () => unknown,
  end: () => unknown,
): Promise<void> {
  const { problem, answer, answers, optimal } = sample();
  const start = { sessionId: 'outage', problem };
  const client = connect(address);
  const healthIs = (status: string) =>
    eventually(async () => {
      const services = ['', 'equibid.v1.SolverService'];
      expect(await Promise.all(services.map(client.health))).toEqual([status, status]);
    });

  const stream = client.start(start);
  const acknowledged = answers(await stream.round());
  const pending = await stream.send('answers', acknowledged).round();
  await healthIs('SERVING');

  await begin();
  await healthIs('NOT_SERVING');
  expect(await stream.send('answers', answers(pending)).next()).toBeUndefined();
  expect(await stream.ended).toMatch(/^UNAVAILABLE: the daemon cannot use its store/);
  const refused = client.start(start);
  expect([await refused.ended, refused.received]).toEqual([await stream.ended, []]);

  await end();
  await healthIs('SERVING');
  expect(new Set(storedAnswers(await client.get('outage')))).toEqual(new Set(acknowledged.answers));
  expect(await client.start(start).solution(answer)).toMatchObject(optimal);
}
