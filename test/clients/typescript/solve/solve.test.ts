import { credentials } from '@grpc/grpc-js';
import { getSession, protocol, solve, type SolveProgress } from '../../../../clients/typescript';
import { predictLevel } from '../../../../clients/typescript/solve/prediction';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { BEST_LEVELS, BUDGET, market, measure, OPTIMUM, repeats } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

test.each(['guided', 'bisect', 'median-of-medians', 'branch-out', 'exhaustive'] as const)(
  '%s finds the optimum, calling a connector once for each query',
  async (algorithm) => {
    const { problem, calls } = market();
    const solution = await solve({ address, ...problem, algorithm });
    expect(solution.status).toBe('STATUS_OPTIMAL');
    expect(solution.value).toBeCloseTo(OPTIMUM, 8);
    solution.allocations.forEach(({ level }, at) => expect(level).toBeCloseTo(BEST_LEVELS[at], 8));
    expect(calls).toHaveLength(solution.queries);
    expect(repeats(calls)).toEqual([]);
    const { options } = await getSession(solution.sessionId, { address });
    expect(options?.algorithm).toBe(`ALGORITHM_${algorithm.toUpperCase().replaceAll('-', '_')}`);
  },
);

test('a connector gets the bid of its level, or the level where there are no bids', async () => {
  const asked: unknown[] = [];
  const connector = ({ platformId, level, bid }) => {
    asked.push([platformId, level, bid]);
    return { cost: level, value: level };
  };
  const platforms = [
    { id: 'a', bids: [0.5], connector },
    { id: 'b', levels: 1, connector },
  ];
  const { allocations } = await solve({ address, platforms, budget: 10 });
  expect(asked.sort()).toEqual([
    ['a', 1, 0.5],
    ['b', 1, 1],
  ]);
  expect(allocations.map(({ mix }) => mix[0].bid)).toEqual([0.5, undefined]);
});

test('targets, spend bounds and shapes reach the daemon', async () => {
  const [search, social, video] = market().problem.platforms;
  const platforms = [
    { ...search, maxSpend: 100 },
    { ...social, shape: 'monotone' as const },
    { ...video, minSpend: 900, maxSpend: 900 },
  ];
  const { allocations, sessionId } = await solve({
    address,
    platforms,
    budget: 1400,
    targetCpa: 9,
  });
  [100, 400, 900].forEach((cost, at) => expect(allocations[at].cost).toBeCloseTo(cost, 8));
  const { problem } = await getSession(sessionId, { address });
  expect(problem).toMatchObject({ targetCpa: 9, platforms: [{}, { shape: 'SHAPE_MONOTONE' }, {}] });
});

test('marginal costs and volunteered levels reach the daemon, and save queries', async () => {
  const plain = await solve({ address, ...market().problem, algorithm: 'bisect' });
  const withMarginals = market((query) => ({
    ...measure(query),
    marginalCost: (2 * query.level - 1) / measure({ ...query, level: 1 }).value,
  }));
  const marginal = await solve({ address, ...withMarginals.problem, algorithm: 'bisect' });
  expect(marginal.queries).toBeLessThan(plain.queries);

  const withCurves = market((query) => ({
    ...measure(query),
    volunteered: Array.from({ length: 200 }, (_, at) => ({
      level: at + 1,
      ...measure({ ...query, level: at + 1 }),
    })),
  }));
  const volunteered = await solve({ address, ...withCurves.problem });
  expect(volunteered).toMatchObject({ status: 'STATUS_OPTIMAL', rounds: 1 });
  expect(volunteered.queries + volunteered.volunteered).toBe(600);
});

test('progress is reported for each round, with the plan below the bound', async () => {
  const seen: SolveProgress[] = [];
  const solution = await solve({ address, ...market().problem, onProgress: (at) => seen.push(at) });
  expect(seen.map(({ rounds }) => rounds)).toEqual([...Array(solution.rounds).keys()]);
  expect(seen.reduce((sum, { pending }) => sum + pending, 0)).toBe(solution.queries);
  expect(seen.at(-1)?.sessionId).toBe(solution.sessionId);
  expect(seen.at(-1)?.value).toBeLessThanOrEqual(seen.at(-1)?.upperBound ?? NaN);
});

test('a previous solution is a prediction, even after a trip through JSON', async () => {
  const first = await solve({ address, ...market().problem });
  const prediction = JSON.parse(JSON.stringify(protocol.Solution.toJSON(first)));
  const { platforms } = market().problem;
  const concave = platforms.map((platform) => ({ ...platform, shape: 'concave' as const }));
  const second = await solve({ address, platforms: concave, budget: BUDGET, prediction });
  expect(second.value).toBeCloseTo(OPTIMUM, 8);
  expect(second.queries).toBeLessThanOrEqual(9);
  expect(first.queries).toBeGreaterThan(9);
});

test.each([
  ['keeps a mix', [1, 2, 3, 4], 2.75],
  ['follows the bids to a finer ladder', [0.5, 1, 1.5, 2, 2.5, 3], 5.5],
  ['stops at the top of a shorter ladder', [1, 2], 2],
])('a prediction %s', (_, bids, level) => {
  const mix = [
    { level: 2, bid: 2, share: 0.25 },
    { level: 3, bid: 3, share: 0.75 },
  ];
  expect(predictLevel(protocol.Allocation.create({ mix }), bids.length, bids)).toBe(level);
});

test('the generated stubs are exported, and drive a stream', async () => {
  const stub = new protocol.SolverServiceClient(address, credentials.createInsecure());
  const call = stub.solve();
  const problem = { platforms: [{ id: 'search', levels: 5 }], budget: BUDGET };
  call.end({ message: { $case: 'start', value: protocol.Start.create({ problem }) } });
  const replies = await call.toArray().finally(() => stub.close());
  expect(replies[0].message.$case).toBe('started');
  expect(replies.at(-1).message.value.status).toBe('STATUS_STOPPED');
});
