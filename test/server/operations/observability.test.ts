import { ANY_PORT, cleanUp, startTestDaemon, tokensFile } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { newSqliteFile } from '../../support/stores/sqlite';

afterEach(cleanUp);

/** Every bid, amount and token below holds these digits, which no port or process id can. */
const SECRET = '987654321';

async function logsAt(logLevel: 'info' | 'debug') {
  const [token, amount] = [`right-token-${SECRET}`, Number(SECRET)];
  const { address, logs } = await startTestDaemon({
    logLevel,
    tokens: tokensFile({ acme: token }),
  });
  const client = connect(address, { token });
  const problem = { platforms: [{ id: 'a', levels: 1, bids: [amount] }], budget: amount };
  const answer = (query: object) => ({ ...query, cost: amount, value: amount });
  await client.start({ sessionId: 'good', problem }).solution(answer);
  const bad = answer({ platformId: 'a', level: 1, marginalCost: -amount });
  await client.start({ sessionId: 'bad\n', problem }).send('answers', { answers: [bad] }).ended;
  const failure = { platformId: 'a', message: `spent ${amount}` };
  await client.start({ sessionId: 'failed', problem }).send('failure', failure).ended;
  await client.delete('good');
  await connect(address, { token: `wrong-token-${SECRET}` }).open().ended;
  return logs.map((line) => ({ ...line, time: undefined }));
}

test('logs carry session and tenant, and no bid, money or token', async () => {
  const logs = await logsAt('info');
  const tenant = 'acme';
  expect(logs).toMatchObject([
    { msg: 'listening', store: 'memory' },
    { msg: 'stream started', tenant, session: 'good' },
    { msg: 'solution sent', tenant, session: 'good', status: 'optimal', queries: 1 },
    { msg: 'stream started', tenant, session: 'bad\n' },
    { msg: 'stream ended', tenant, session: 'bad\n', code: 'INVALID_ARGUMENT' },
    { msg: 'stream started', tenant, session: 'failed' },
    { msg: 'solution sent', tenant, session: 'failed', status: 'stopped' },
    { msg: 'session deleted', tenant, session: 'good' },
    { msg: 'token refused', method: '/equibid.v1.SolverService/Solve' },
  ]);
  expect(JSON.stringify(logs)).not.toContain(SECRET);
});

test('debug logs say why a call failed, and still hold no token', async () => {
  const text = JSON.stringify(await logsAt('debug'));
  expect(text).toContain('answer.marginal_cost must be');
  expect(text).not.toContain(`token-${SECRET}`);
});

test('metrics count streams, calls, rounds, queries and commits', async () => {
  const daemon = await startTestDaemon({ store: newSqliteFile(), metricsListen: ANY_PORT });
  const client = connect(daemon.address);
  const { problem, answer } = sample();
  const { queries, rounds } = await client.start({ problem }).solution(answer);
  const open = await client.start({ problem }).round();
  await expect(client.get('absent')).rejects.toThrow('NOT_FOUND');

  const get = (path: string) => fetch(`http://${daemon.metricsAddress}${path}`);
  await eventually(async () => {
    expect((await (await get('/metrics')).text()).split('\n')).toEqual(
      expect.arrayContaining([
        'equibid_open_streams 1',
        'equibid_calls_total{method="/equibid.v1.SolverService/Solve",code="OK"} 1',
        'equibid_calls_total{method="/equibid.v1.SolverService/GetSession",code="NOT_FOUND"} 1',
        'equibid_solutions_total{status="optimal"} 1',
        `equibid_rounds_total ${rounds + 1}`,
        `equibid_queries_total ${queries + open.length}`,
        'equibid_store_up 1',
        `equibid_store_writes_total ${rounds + 4}`,
        `equibid_store_commit_seconds_count ${rounds + 4}`,
        expect.stringMatching(/^process_resident_memory_bytes \d+$/),
      ]),
    );
  });
  expect((await get('/')).status).toBe(404);
});
