import { credentials } from '@grpc/grpc-js';
import { getSession, listSessions, protocol, solve } from '../../clients/typescript';
import { spawnDaemon } from '../support/daemon/daemon';

test('20,000 platforms with the longest ids and 10^9 levels go through the client', async () => {
  const { address } = await spawnDaemon();
  const connector = ({ level }) => ({ cost: level, value: level === 1 ? 2 : level + 1 });
  const platforms = Array.from({ length: 20_000 }, (_, index) => ({
    id: String(index).padStart(256, 'x'),
    levels: index === 0 ? 1e9 : 1,
    connector,
  }));
  const solution = await solve({ address, platforms, budget: 15_000 });
  expect(solution).toMatchObject({ status: 'STATUS_OPTIMAL', value: 30_000 });
  expect(protocol.Solution.encode(solution).finish().length).toBeGreaterThan(8 * 2 ** 20);
  expect((await getSession(solution.sessionId, { address })).landscapes).toHaveLength(20_000);
});

test('listSessions goes through every page', async () => {
  const { address } = await spawnDaemon();
  const ids = Array.from({ length: 1002 }, (_, index) => `s${1000 + index}`);
  // One channel for them all is far quicker than a solve for each.
  const stub = new protocol.SolverServiceClient(address, credentials.createInsecure());
  const problem = { platforms: [{ id: 'a', levels: 1 }], budget: 1 };
  const open = (sessionId) =>
    stub
      .solve()
      .end({ message: { $case: 'start', value: protocol.Start.create({ sessionId, problem }) } });
  await Promise.all(ids.map((id) => open(id).toArray())).finally(() => stub.close());
  const listed: string[] = [];
  for await (const { sessionId } of listSessions({ address })) listed.push(sessionId);
  expect(listed).toEqual(ids);
});
