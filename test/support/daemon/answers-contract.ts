/** What a session does with struck levels, corrections and copied answers, on any store. */
import type { Query } from '../../../src/solver';
import { sample } from '../sample';
import { spawnDaemon } from './daemon';
import { connect, storedAnswers, type RawClient } from './raw-client';

interface Restartable {
  readonly address: string;
  /** Kills the daemon, or else only cuts its streams. Gives the address to go on with. */
  restart(): Promise<string>;
}

export function answersContract(start: () => Promise<Restartable>): void {
  const { problem, answer, answers, optimal } = sample();
  const a = { sessionId: 'a', problem };
  const nameOf = ({ platformId, level }: Query) => `${platformId} ${level}`;

  test('struck levels, corrections and a copy outlive a kill at each stage', async () => {
    const daemon = await start();
    let client: RawClient = connect(daemon.address);
    const restart = async () => void (client = connect(await daemon.restart()));
    const paid: string[] = [];
    const pay = (query: Query) => (paid.push(nameOf(query)), answer(query));

    const stream = client.start(a);
    const [struck, mistyped, ...rest] = await stream.round();
    const first = [
      { ...struck, unavailable: true },
      { ...pay(mistyped), value: 1e6 },
      ...rest.map(pay),
    ];
    await stream.send('answers', { answers: first }).round();
    await restart();
    const misled = await client.start(a).solution(pay);
    expect(misled.value).toBeGreaterThan(1e5);

    await restart();
    const correction = { ...answer(mistyped), correction: true };
    const corrected = client.start({ ...a, answers: [correction] });
    await corrected.next();
    await restart();
    expect(await client.start(a).solution(pay)).toMatchObject({ ...optimal, warnings: [] });

    const b = {
      sessionId: 'b',
      fromSession: 'a',
      problem: { ...problem, budget: 2 * problem.budget! },
    };
    const known = (await client.get('a')).landscapes;
    await client.start(b).round();
    await client.delete('a');
    await restart();
    expect((await client.get('b')).landscapes).toEqual(known);
    expect(known.flatMap(({ unavailableLevels }) => unavailableLevels)).toEqual([struck.level]);
    expect(await client.start(b).solution(pay)).toMatchObject({ status: 'STATUS_OPTIMAL' });

    expect(paid).not.toContain(nameOf(struck));
    const stored = storedAnswers(await client.get('b'));
    expect(stored.map(nameOf).sort()).toEqual(paid.sort());
    expect(stored).toEqual(answers(stored).answers);
  });
}

/** A daemon in a process of its own, which a restart kills. */
export async function killable(store: string): Promise<Restartable> {
  let daemon = await spawnDaemon(['--store', store]);
  async function restart(): Promise<string> {
    await daemon.stop('SIGKILL');
    daemon = await spawnDaemon(['--store', store]);
    return daemon.address;
  }
  return { address: daemon.address, restart };
}
