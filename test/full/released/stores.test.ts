/** Stores that the released daemon wrote, and was killed on, under today's daemon. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { connect, storedAnswers } from '../../support/daemon/raw-client';
import { eventually } from '../../support/eventually';
import { ROOT } from '../../support/manual';
import { sample } from '../../support/sample';
import { startPostgres } from '../../support/stores/postgres';
import { newSqliteFile } from '../../support/stores/sqlite';
import * as todaysClient from '../../../clients/typescript';
import { buildRelease, like, RELEASE, serve } from './release';

jest.setTimeout(600_000);

const ALGORITHMS = ['guided', 'bisect', 'median-of-medians', 'branch-out'] as const;
const { problem, answer, answers, optimal } = sample();
const platforms = problem.platforms.map(({ id, levels }) => ({ id, levels }));
const start = (sessionId: string) => ({ sessionId, problem: { ...problem, platforms } });

let releasedClient: typeof todaysClient;
beforeAll(async () => {
  await buildRelease();
  releasedClient = jest.requireActual(join(RELEASE, 'dist/clients/typescript'));
});

describe.each([
  ['SQLite', newSqliteFile],
  ['PostgreSQL', async () => (await startPostgres()).createDatabase()],
])('on %s', (kind, newStore) => {
  test('every session reads as it did, and resumes with nothing asked twice', async () => {
    const store = await newStore();
    const paid: string[] = [];
    const options = (sessionId: string, address: string) => {
      const connector = (query) => {
        paid.push(`${sessionId}: ${query.platformId} at ${query.level}`);
        return answer(query);
      };
      return {
        ...problem,
        sessionId,
        address,
        platforms: platforms.map((platform) => ({ ...platform, connector })),
      };
    };

    const released = await serve(RELEASE, store);
    const before = connect(released.address);
    await releasedClient.solve(options('finished', released.address));
    for (const algorithm of ALGORITHMS) {
      await releasedClient.solve({
        ...options(algorithm, released.address),
        algorithm,
        maxQueries: 10,
      });
    }
    const open = before.start(start('open'));
    await open.send('answers', answers(await open.round())).round();
    const ids = ['finished', 'open', ...ALGORITHMS];
    const sessions = await Promise.all(ids.map(before.get));
    paid.push(
      ...storedAnswers(sessions[1]).map(
        ({ platformId, level }) => `open: ${platformId} at ${level}`,
      ),
    );
    await released.kill();
    if (kind === 'SQLite')
      expect(statSync(`${store}-wal`).size).toBeGreaterThan(statSync(store).size);

    const { address } = await serve(ROOT, store);
    for (const [index, sessionId] of ids.entries()) {
      const stored = await connect(address).get(sessionId);
      const { summary, problem, options: chosen, pending, landscapes, solution } = sessions[index];
      expect(stored).toMatchObject({
        summary: { ...summary, kind: 'SESSION_KIND_SOLVE' },
        problem,
        options: chosen,
        pending,
        landscapes,
      });
      expect(stored.solution).toMatchObject(
        like({
          status: solution!.status,
          value: solution!.value,
          queries: solution!.queries,
        }) as object,
      );
      const algorithm = ALGORITHMS.find((name) => name === sessionId);
      expect(await todaysClient.solve({ ...options(sessionId, address), algorithm })).toMatchObject(
        optimal,
      );
    }
    expect(paid).toEqual([...new Set(paid)]);
  });

  test('a released daemon, running or starting, refuses the store once it is migrated', async () => {
    const store = await newStore();
    const client = connect((await serve(RELEASE, store)).address);
    const stream = client.start(start('a'));
    const round = await stream.round();

    const today = connect((await serve(ROOT, store)).address);
    expect(await stream.send('answers', answers(round)).ended).toMatch(/^UNAVAILABLE/);
    await expect(client.get('a')).rejects.toThrow(/^UNAVAILABLE/);
    await eventually(async () => expect(await client.health()).toBe('NOT_SERVING'));
    await expect(serve(RELEASE, store)).rejects.toThrow('its schema is version 2');
    expect(await today.start(start('a')).solution(answer)).toMatchObject(optimal);
  });
});
