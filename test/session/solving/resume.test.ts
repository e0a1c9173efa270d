import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect, type RawClient } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { newSqliteFile } from '../../support/stores/sqlite';

const { problem, answer, answers, optimal } = sample();
const start = { sessionId: 'a', problem };

let client: RawClient;
beforeEach(async () => void (client = connect((await startTestDaemon()).address)));
afterEach(cleanUp);

/** A connector that fails the test if it is asked for a level twice. */
function payingOnce() {
  const paid = new Set<string>();
  return (query: { platformId: string; level: number }) => {
    expect(paid).not.toContain(`${query.platformId} ${query.level}`);
    paid.add(`${query.platformId} ${query.level}`);
    return answer(query);
  };
}

test('asks again only what is unanswered, on another daemon', async () => {
  const store = newSqliteFile();
  const daemon = await startTestDaemon({ store });
  const stream = connect(daemon.address).start(start);
  const pay = payingOnce();
  stream.send('answers', { answers: (await stream.round()).map(pay) });
  const [first, ...rest] = await stream.round();
  await stream.send('answers', { answers: [pay(first)] }).send('stop').ended;
  await daemon.stop();

  const resumed = connect((await startTestDaemon({ store })).address).start(start);
  expect(await resumed.round()).toEqual(rest);
  resumed.send('answers', { answers: rest.map(pay) });
  expect(await resumed.solution(pay)).toMatchObject(optimal);
});

test.each(['ALGORITHM_GUIDED', 'ALGORITHM_BISECT'])(
  'finishes %s with a new stream for each round, as a daily job would',
  async (algorithm) => {
    const pay = payingOnce();
    let paid = 0;
    for (;;) {
      const stream = client.start({ ...start, options: { algorithm } });
      const message = await stream.next();
      if (message?.$case !== 'queries') {
        return expect(message?.value).toMatchObject({ ...optimal, queries: paid });
      }
      paid += message.value.queries.length;
      await stream.send('answers', { answers: message.value.queries.map(pay) }).send('stop').ended;
    }
  },
);

test('returns the solution of a finished session, whatever the options', async () => {
  const solution = await client.start(start).solution(answer);
  const again = client.start({ ...start, options: { algorithm: 'ALGORITHM_EXHAUSTIVE' } });
  expect(await again.solution()).toEqual(solution);
  expect(again.received.map(({ $case }) => $case)).toEqual(['started', 'solution']);
});

test('goes on with a higher query limit, and then with a smaller gap', async () => {
  const pay = payingOnce();
  const run = (options: object) => client.start({ ...start, options }).solution(pay);
  expect(await run({ maxQueries: 3 })).toMatchObject({ status: 'STATUS_STOPPED', queries: 3 });
  expect(await run({ maxQueries: 3 })).toMatchObject({ status: 'STATUS_STOPPED', queries: 3 });
  expect(await run({ maxQueries: 5 })).toMatchObject({ status: 'STATUS_STOPPED', queries: 5 });
  const near = await run({ gap: 0.2 });
  expect(near.status).toBe('STATUS_WITHIN_GAP');
  expect(await run({ gap: 0.2 })).toEqual(near);
  expect(await run({ gap: 0 })).toMatchObject(optimal);
});

test.each([
  [{ budget: 1 }, 'budget'],
  [{ targetRoas: undefined }, 'target_roas'],
  [{ platforms: problem.platforms.slice(1) }, 'platforms'],
  [{ platforms: problem.platforms.with(2, { id: 'p2', levels: 9 }) }, 'platforms[2].levels'],
])('refuses another problem, and leaves the stream that has it (%#)', async (fields, field) => {
  const owner = client.start(start);
  const queries = await owner.round();
  expect(await client.start({ ...start, problem: { ...problem, ...fields } }).ended).toContain(
    `FAILED_PRECONDITION: problem.${field} differs`,
  );
  expect(await owner.send('answers', answers(queries)).solution(answer)).toMatchObject(optimal);
});

test('hands the session to a newer stream, and aborts the older', async () => {
  const older = client.start(start);
  const [first, ...rest] = await older.round();
  older.send('answers', answers([first]));
  await eventually(async () => expect((await client.get('a')).pending).toEqual(rest));
  const newer = client.start(start);
  expect(await newer.round()).toEqual(rest);
  expect(await older.ended).toMatch(/^ABORTED: a newer stream took the session over/);
  expect(await newer.send('answers', answers(rest)).solution(answer)).toMatchObject(optimal);
});

test.each([
  ['SHAPE_UNSPECIFIED', 'SHAPE_CONCAVE'],
  ['SHAPE_CONCAVE', 'SHAPE_UNSPECIFIED'],
])('keeps %s as it was sent, and resumes with %s', async (first, second) => {
  const shaped = (shape: string) => {
    const platforms = problem.platforms.map((platform) => ({ ...platform, shape }));
    return { ...start, problem: { ...problem, platforms } };
  };
  const pay = payingOnce();
  await client.start({ ...shaped(first), options: { maxQueries: 9 } }).solution(pay);
  expect((await client.get('a')).problem).toMatchObject(shaped(first).problem);
  expect(await client.start(shaped('SHAPE_MONOTONE')).ended).toContain('shape differs');
  expect(await client.start(shaped(second)).solution(pay)).toMatchObject(optimal);
});

test('asks nothing that start brought, in a new session or a resumed one', async () => {
  const pay = payingOnce();
  const given = (await client.start({ problem }).round()).map(pay);
  const open = await client.start({ ...start, answers: given }).round();
  const resumed = client.start({ ...start, answers: open.map(pay) });
  expect(await resumed.solution(pay)).toMatchObject({ ...optimal, volunteered: given.length });
});
