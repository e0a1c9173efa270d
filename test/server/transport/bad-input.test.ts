import { startTestDaemon } from '../../support/daemon/daemon';
import {
  connect,
  encodeRequest,
  storedAnswers,
  type RawClient,
} from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';

const { problem, answer, answers, optimal } = sample();

let client: RawClient;
beforeAll(async () => void (client = connect((await startTestDaemon()).address)));

const withProblem = (fields: object) => ({ problem: { ...problem, ...fields } });
const withPlatform = (fields: object) =>
  withProblem({ platforms: [problem.platforms[0], { id: 'b', levels: 2, ...fields }] });

test.each([
  [{}, /problem is required/],
  [withProblem({ platforms: [] }), /problem.platforms .*at least one/],
  [withProblem({ budget: NaN }), /problem.budget .*finite.*NaN/],
  [withProblem({ budget: Infinity }), /problem.budget .*finite.*Infinity/],
  [withProblem({ budget: -1 }), /problem.budget .*from 0.*-1/],
  [withProblem({ budget: undefined, targetRoas: undefined }), /problem.budget is missing/],
  [withProblem({ targetRoas: 0 }), /problem.target_roas .*above 0/],
  [withProblem({ targetCpa: 1 }), /problem.target_cpa .*target_roas/],
  [withPlatform({ id: '' }), /platforms\[1\].id .*1 to 256 bytes/],
  [withPlatform({ id: 'é'.repeat(129) }), /platforms\[1\].id .*1 to 256 bytes long, not 258/],
  [withPlatform({ id: 'p0' }), /platforms\[1\].id .*unique/],
  [withPlatform({ levels: 0 }), /platforms\[1\].levels .*from 1 to 2000000000/],
  [withPlatform({ prediction: 3 }), /platforms\[1\].prediction .*from 0 to 2/],
  [withPlatform({ bids: [1] }), /platforms\[1\].bids .*2 long/],
  [withPlatform({ shape: 'UNRECOGNIZED' }), /platforms\[1\].shape .*SHAPE_CONCAVE, SHAPE_MONO/],
  [withPlatform({ minSpend: 2, maxSpend: 1 }), /platforms\[1\].min_spend .*max_spend/],
  [{ problem, sessionId: 'x'.repeat(257) }, /session_id .*1 to 256 bytes/],
  [{ problem, options: { gap: 1 } }, /options.gap .*below 1/],
  [{ problem, options: { maxQueries: -1 } }, /options.max_queries .*0 or more/],
  [{ problem, options: { algorithm: 'UNRECOGNIZED' } }, /options.algorithm .*ALGORITHM_GUIDED/],
  [
    { ...withPlatform({ shape: 'SHAPE_MONOTONE' }), options: { algorithm: 'ALGORITHM_BISECT' } },
    /platforms\[1\].shape .*use guided or exhaustive/,
  ],
])('refuses bad start %#, and stores nothing', async (start, message) => {
  const outcome = await client.start({ sessionId: 'refused', ...start }).ended;
  expect(outcome).toMatch(/^INVALID_ARGUMENT/);
  expect(outcome).toMatch(message);
  await expect(client.get('refused')).rejects.toThrow('NOT_FOUND');
});

test.each([
  [{ platformId: 'nowhere' }, /answer.platform_id .*"nowhere"/],
  [{ platformId: '😀'.repeat(5000) }, /answer.platform_id .*😀/],
  [{ level: 0 }, /answer.level .*from 1 to 500/],
  [{ level: 501 }, /answer.level .*from 1 to 500/],
  [{ cost: undefined }, /answer.cost .*missing/],
  [{ cost: -1 }, /answer.cost .*from 0/],
  [{ value: NaN }, /answer.value .*finite/],
  [{ marginalCost: Infinity }, /answer.marginal_cost .*finite/],
])('refuses bad answer %#, and keeps the good ones around it', async (fields, message) => {
  const sessionId = crypto.randomUUID();
  const stream = client.start({ sessionId, problem });
  const [before, bad, after] = answers(await stream.round()).answers;
  stream.send('answers', { answers: [before, { ...bad, ...fields }, after] });
  expect(await stream.ended).toMatch(/^INVALID_ARGUMENT/);
  expect(await stream.ended).toMatch(message);
  expect(new Set(storedAnswers(await client.get(sessionId)))).toEqual(new Set([before, after]));
  expect(await client.start({ sessionId, problem }).solution(answer)).toMatchObject(optimal);
});

const START = encodeRequest('start', { problem });
const failure = (fields: object) => encodeRequest('failure', { platformId: 'p0', ...fields });

test.each([
  [[encodeRequest('answers', {})], 'FAILED_PRECONDITION: start must be the first message'],
  [[encodeRequest('stop', {})], 'FAILED_PRECONDITION: start must be the first message'],
  [[], 'FAILED_PRECONDITION: start must be the first message'],
  [[START, START], 'FAILED_PRECONDITION: start must be sent only once'],
  [[START, Buffer.of()], 'INVALID_ARGUMENT: message must be one of start, answers, failure'],
  [[START.subarray(0, 20)], 'INVALID_ARGUMENT: message must be a valid SolveRequest'],
  [[START, failure({ platformId: '?' })], 'INVALID_ARGUMENT: failure.platform_id must be'],
  [[START, failure({ level: -1 })], 'INVALID_ARGUMENT: failure.level must be from 0 to 500'],
])('refuses bad sequence %#, and a stream beside it goes on', async (messages, outcome) => {
  const [neighbour, stream] = [client.start({ problem }), client.open()];
  for (const message of messages) stream.call.write(message);
  stream.call.end();
  expect(await stream.ended).toContain(outcome);
  expect(await neighbour.solution(answer)).toMatchObject(optimal);
});

test('refuses bad requests to read, list and delete', async () => {
  await expect(client.get('')).rejects.toThrow('INVALID_ARGUMENT: session_id must be 1 to 256');
  await expect(client.delete('')).rejects.toThrow('INVALID_ARGUMENT: session_id must be 1 to 256');
  for (const pageSize of [-1, 1001]) {
    await expect(client.list({ pageSize })).rejects.toThrow('page_size must be from 0 to 1000');
  }
  await expect(client.list({ pageToken: '?' })).rejects.toThrow('INVALID_ARGUMENT: page_token');
});
