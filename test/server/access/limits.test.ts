import { cleanUp, startTestDaemon, tokensFile } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect, storedAnswers } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { newSqliteFile } from '../../support/stores/sqlite';

const { problem, answer, answers, optimal } = sample();

afterEach(cleanUp);

const open = async (settings = {}) => connect((await startTestDaemon(settings)).address);
const levels = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ platformId: 'p0', level: index + 1 }));

test('refuses a message that is too large, and the session can go on', async () => {
  const client = await open({ maxMessageBytes: 1024 });
  const stream = client.start({ sessionId: 'a', problem });
  await stream.round();
  expect(await stream.send('answers', answers(levels(100))).ended).toMatch(
    /^RESOURCE_EXHAUSTED: .*larger than max .*1024/,
  );
  expect(await client.start({ sessionId: 'a', problem }).solution(answer)).toMatchObject(optimal);
});

test('buffers no large request for a health check, which anyone may send', async () => {
  await expect((await open()).health('x'.repeat(20_000))).rejects.toThrow('RESOURCE_EXHAUSTED');
});

test('takes as many platforms as the limit, and no more', async () => {
  expect(await (await open({ maxPlatforms: 4 })).start({ problem }).round()).not.toEqual([]);
  expect(await (await open({ maxPlatforms: 3 })).start({ problem }).ended).toBe(
    'RESOURCE_EXHAUSTED: problem.platforms may have at most 3 entries',
  );
});

test('counts the answers of a message before it decodes them', async () => {
  const stream = (await open()).start({ problem });
  const emptyAnswers = Buffer.alloc(2 ** 21, Buffer.of(0x0a, 0));
  stream.call.write(Buffer.concat([Buffer.of(0x12, 0x80, 0x80, 0x80, 0x01), emptyAnswers]));
  expect(await stream.ended).toMatch(/^RESOURCE_EXHAUSTED: answers.answers .*at most 1000000/);
});

test('keeps measurements up to the limit, for a daemon with a higher one', async () => {
  const store = newSqliteFile();
  const client = await open({ store, maxMeasurements: 50 });
  const stream = client.start({ sessionId: 'a', problem }).send('answers', answers(levels(60)));
  expect(await stream.ended).toMatch(/^RESOURCE_EXHAUSTED: answers: .* 50 measurements/);
  expect(storedAnswers(await client.get('a'))).toHaveLength(50);
  const resumed = (await open({ store })).start({ sessionId: 'a', problem });
  expect(await resumed.solution(answer)).toMatchObject(optimal);
});

test('asks for no answer that it would have to refuse', async () => {
  const client = await open({ maxMeasurements: 12 });
  const pay = jest.fn(answer);
  const stream = client.start({ sessionId: 'a', problem });
  await expect(stream.solution(pay)).rejects.toThrow('RESOURCE_EXHAUSTED');
  expect(storedAnswers(await client.get('a'))).toHaveLength(pay.mock.calls.length);
});

test('refuses up front an exhaustive search that cannot fit', async () => {
  const client = await open({ maxMeasurements: 1999 });
  const algorithm = 'ALGORITHM_EXHAUSTIVE';
  const stream = client.start({ problem, options: { algorithm } });
  expect(await stream.ended).toMatch(/^RESOURCE_EXHAUSTED: options.algorithm: .* 2000 levels/);
  expect(stream.received).toEqual([]);
  const limited = client.start({ problem, options: { algorithm, maxQueries: 5 } });
  expect(await limited.solution(answer)).toMatchObject({ queries: 5 });
});

test("limits each tenant's streams, and leaves it room to delete one", async () => {
  const tokens = { acme: 'a'.repeat(16), zenith: 'z'.repeat(16) };
  const { address } = await startTestDaemon({ maxStreams: 2, tokens: tokensFile(tokens) });
  const [acme, zenith] = Object.values(tokens).map((token) => connect(address, { token }));
  for (const sessionId of 'ab') await acme.start({ sessionId, problem }).round();
  expect(await acme.start({ problem }).ended).toBe(
    'RESOURCE_EXHAUSTED: at most 2 streams of acme may be open at once',
  );
  expect(await zenith.start({ problem }).solution(answer)).toMatchObject(optimal);
  await acme.delete('a');
  await eventually(() => acme.start({ problem }).round());
});

test('ends a stream that sends no start, but not one that is slow to answer', async () => {
  const client = await open({ startTimeoutMs: 300 });
  const slow = client.start({ problem });
  const queries = await slow.round();
  expect(await client.open().ended).toMatch(/^DEADLINE_EXCEEDED: start.* within 300 ms/);
  expect(await slow.send('answers', answers(queries)).solution(answer)).toMatchObject(optimal);
});

test.each([
  ['start.answers', { problem, answers: Array(1_000_001).fill({}) }],
  ['problem.groups', { problem: { ...problem, groups: Array(9).fill({}) } }],
  [
    'problem.groups.platform_ids',
    { problem: { ...problem, groups: Array(2).fill({ platformIds: Array(500_001).fill('') }) } },
  ],
])('counts %s before it decodes them', async (field, start) => {
  const stream = (await open({ maxPlatforms: 4 })).start(start);
  expect(await stream.ended).toContain(`RESOURCE_EXHAUSTED: ${field} may have at most`);
});

test('corrections take room, so that they cannot grow a journal without end', async () => {
  const [first] = answers(levels(1)).answers;
  const corrections = levels(21).map(({ level }) => ({ ...first, value: level, correction: true }));
  const stream = (await open({ maxMeasurements: 20 })).start({ problem, answers: corrections });
  expect(await stream.ended).toMatch(/^RESOURCE_EXHAUSTED: answers: .* 20 measurements/);
});
