import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startTestDaemon } from '../../support/daemon/daemon';

const BUF = 'node_modules/.bin/buf';
const run = promisify(execFile);

let curl: (path: string, ...flags: string[]) => Promise<string>;
beforeAll(async () => {
  const { address } = await startTestDaemon();
  const plainGrpc = ['curl', '--protocol', 'grpc', '--http2-prior-knowledge'];
  curl = async (path, ...flags) =>
    (await run(BUF, [...plainGrpc, ...flags, `http://${address}${path}`])).stdout;
});

test('serves descriptors that are up to date: else run make proto-descriptors', async () => {
  const flags = ['--as-file-descriptor-set', '--exclude-source-info', '--output', '-'];
  const { stdout } = await run(BUF, ['build', ...flags], { encoding: 'buffer' });
  expect(stdout.includes('SolverService')).toBe(true);
  expect(readFileSync('proto/descriptors.binpb').includes(stdout)).toBe(true);
});

test('lets buf curl solve by reflection alone', async () => {
  const requests = [
    { start: { problem: { platforms: [{ id: 'a', levels: 1 }], budget: 1 } } },
    { answers: { answers: [{ platformId: 'a', level: 1, cost: 2, value: 6 }] } },
  ];
  const data = requests.map((request) => JSON.stringify(request)).join('');
  const replies = await curl('/equibid.v1.SolverService/Solve', '--data', data);
  expect(replies).toMatch(/"status": "STATUS_OPTIMAL",\s+"cost": 1,\s+"value": 3,/);
});

test('lets buf curl list the services and check health', async () => {
  expect(await curl('', '--list-services')).toBe(
    'equibid.v1.SolverService\ngrpc.health.v1.Health\n',
  );
  expect(JSON.parse(await curl('/grpc.health.v1.Health/Check'))).toEqual({ status: 'SERVING' });
});
