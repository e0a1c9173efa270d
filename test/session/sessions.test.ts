import { cleanUp, startTestDaemon } from '../support/daemon/daemon';
import { eventually } from '../support/eventually';
import { connect, storedAnswers, type RawClient } from '../support/daemon/raw-client';
import { sample } from '../support/sample';

const { problem, answer, answers, optimal } = sample();

afterEach(cleanUp);

const open = async (settings = {}) => connect((await startTestDaemon(settings)).address);
const ids = async (client: RawClient) =>
  (await client.list()).sessions.map(({ sessionId }) => sessionId);

/** Leaves a session in each state, named after it. The finished one is the last to change. */
async function oneOfEach(client: RawClient) {
  await client.start({ sessionId: 'open', problem }).round();
  await client.start({ sessionId: 'stopped', problem }).send('stop').ended;
  return client.start({ sessionId: 'finished', problem }).solution(answer);
}

test('reads an open session without disturbing its stream', async () => {
  const client = await open();
  const stream = client.start({ sessionId: 'a', problem, options: { maxQueries: 999 } });
  const given = answers(await stream.round());
  const pending = await stream.send('answers', given).round();

  const session = await client.get('a');
  expect(session).toMatchObject({
    summary: { sessionId: 'a', state: 'SESSION_STATE_OPEN', platforms: 4 },
    problem,
    options: { algorithm: 'ALGORITHM_GUIDED', gap: 0, maxQueries: 999 },
    pending,
    solution: { status: 'STATUS_STOPPED', sessionId: 'a' },
  });
  expect(new Set(storedAnswers(session))).toEqual(new Set(given.answers));
  expect(session.solution?.value).toBeGreaterThan(0);
  expect(await stream.send('answers', answers(pending)).solution(answer)).toMatchObject(optimal);
});

test('reads a finished session with the solution that was sent', async () => {
  const client = await open();
  const solution = await oneOfEach(client);
  const session = await client.get('finished');
  expect(session).toMatchObject({ solution, pending: [] });
  expect(storedAnswers(session)).toHaveLength(solution.queries);
  expect(session.history.at(-1)).toMatchObject({ rounds: solution.rounds });
});

test('lists sessions in order of id, a page at a time', async () => {
  const client = await open();
  await oneOfEach(client);
  const first = await client.list({ pageSize: 2 });
  expect(first.sessions).toMatchObject([
    { sessionId: 'finished', state: 'SESSION_STATE_FINISHED' },
    { sessionId: 'open', state: 'SESSION_STATE_OPEN' },
  ]);
  await client.delete('open');
  expect(await client.list({ pageSize: 1, pageToken: first.nextPageToken })).toMatchObject({
    sessions: [{ sessionId: 'stopped', state: 'SESSION_STATE_STOPPED' }],
    nextPageToken: '',
  });
});

test('deletes a session, aborts its stream and frees its id', async () => {
  const client = await open();
  const stream = client.start({ sessionId: 'a', problem });
  await stream.round();
  await client.delete('a');
  expect(await stream.ended).toMatch(/^ABORTED/);
  await expect(client.get('a')).rejects.toThrow('NOT_FOUND: session_id');
  await expect(client.delete('a')).rejects.toThrow('NOT_FOUND: session_id');
  const other = sample(2);
  const reused = client.start({ sessionId: 'a', problem: other.problem });
  expect(await reused.solution(other.answer)).toMatchObject(other.optimal);
});

test('expires finished sessions, and by default no others', async () => {
  const client = await open({ keepFinishedMs: 20 });
  await oneOfEach(client);
  await eventually(async () => expect(await ids(client)).toEqual(['open', 'stopped']));
});

test('expires unfinished sessions if it is told to', async () => {
  const client = await open({ keepUnfinishedMs: 500 });
  await oneOfEach(client);
  await eventually(async () => expect(await ids(client)).toEqual(['finished']));
});
