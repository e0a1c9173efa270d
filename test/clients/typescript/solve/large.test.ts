import { getSession, protocol, solve } from '../../../../clients/typescript';
import { Outbox } from '../../../../clients/typescript/solve/outbox';
import { spawnDaemon } from '../../../support/daemon/daemon';

const GRPC_DEFAULT_LIMIT = 4 * 2 ** 20;

test("messages past gRPC's default limit go both ways", async () => {
  const { address } = await spawnDaemon();
  const bids = Array.from({ length: GRPC_DEFAULT_LIMIT / 8 + 1 }, (_, index) => index);
  const platforms = [{ id: 'a', bids, connector: () => 'later' as const }];
  const { sessionId } = await solve({ address, platforms, budget: 1 });
  const { problem } = await getSession(sessionId, { address });
  expect(problem?.platforms[0].bids.length).toBe(bids.length);
});

test('many answers go in messages under that limit, with the one that was asked for last', () => {
  const outbox = new Outbox(protocol.Start.create(), []);
  const platformId = 'é'.repeat(128);
  outbox.claim(platformId, 1);
  for (let level = 1; level <= 20_000; level++) {
    outbox.add({ platformId, level, cost: level, value: level, marginalCost: 1 });
  }
  const sent: protocol.Answers[] = [];
  outbox.attach(({ $case, value }) => $case === 'answers' && sent.push(value));
  const sizes = sent.map((message) => protocol.Answers.encode(message).finish().length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(GRPC_DEFAULT_LIMIT);
  expect(Math.max(...sizes)).toBeLessThan(GRPC_DEFAULT_LIMIT);
  const levels = sent.flatMap(({ answers }) => answers.map(({ level }) => level));
  expect([levels.length, new Set(levels).size, levels.at(-1)]).toEqual([20_000, 20_000, 1]);
});
