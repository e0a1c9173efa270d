import { Solver } from '../../../src/solver';
import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { connect, type RawClient, type RawStream } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { completed } from '../../../src/session/solving/ending';

const { problem, answer, answers, optimal } = sample();
const start = { sessionId: 'a', problem };

let client: RawClient;
beforeEach(async () => void (client = connect((await startTestDaemon()).address)));
afterEach(cleanUp);

test.each([
  ['WAITING', (stream: RawStream) => stream.send('stop', { waiting: true })],
  ['REQUESTED', (stream: RawStream) => stream.send('stop')],
  ['REQUESTED', (stream: RawStream) => stream.call.end()],
  ['FAILED', (stream: RawStream) => stream.send('failure', { platformId: 'p0' })],
])('says that a stream stopped as %s, and what is open (%#)', async (reason, end) => {
  const stream = client.start(start);
  const [first, ...pending] = await stream.round();
  end(stream.send('answers', answers([first])));
  const solution = await stream.solution();
  expect(solution).toMatchObject({ stopReason: `STOP_REASON_${reason}`, pending });
  expect((await client.get('a')).solution).toEqual(solution);
});

test('the query limit is a reason of its own, and a proof has none', async () => {
  const limited = await client.start({ ...start, options: { maxQueries: 2 } }).solution(answer);
  expect(limited).toMatchObject({ stopReason: 'STOP_REASON_QUERY_LIMIT', pending: [] });
  const proved = await client.start(start).solution(answer);
  expect(proved).toMatchObject({ ...optimal, stopReason: undefined, pending: [] });
});

test('a solution of format version 1 gets the fields that it lacks', () => {
  const solver = new Solver(problem);
  for (let round = 0; round < 3; round++) {
    for (const query of solver.pending) solver.record(answer(query));
    while (solver.step() === 'working');
  }
  const today = solver.solution({ platformId: 'p0', message: 'down' });
  const lacking = { stopReason: undefined, pending: undefined, assumedConcave: undefined };
  expect(today.assumedConcave).not.toEqual([]);
  expect(completed({ ...today, ...lacking }, solver)).toEqual(today);
});

test('a session whose what-if is still open is stopped, and goes on', async () => {
  await client.start(start).solution(answer);
  const more = { ...start, options: { whatIfBudgets: [2 * problem.budget!] } };
  const stream = client.start(more);
  const pending = await stream.round();
  expect(await stream.send('stop', { waiting: true }).solution()).toMatchObject({
    ...{ stopReason: 'STOP_REASON_WAITING', pending },
    whatIfs: [{ status: 'STATUS_STOPPED' }],
  });
  expect((await client.get('a')).summary?.state).toBe('SESSION_STATE_STOPPED');
  expect(await client.start(more).solution(answer)).toMatchObject({
    ...optimal,
    whatIfs: [{ status: 'STATUS_OPTIMAL' }],
  });
});
