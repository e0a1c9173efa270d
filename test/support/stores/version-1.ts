import { startTestDaemon, tokensFile } from '../daemon/daemon';
import { connect, storedAnswers } from '../daemon/raw-client';

const TOKENS = { acme: 'a'.repeat(16), zenith: 'z'.repeat(16) };

const answer = ({ level }: { level: number }) => {
  return { platformId: 'search', level, cost: level ** 2, value: 8 * level };
};

/** Reads and resumes each session of test/store/version-1/rows.sql, through a daemon. */
export async function expectVersion1(store: string): Promise<void> {
  const tokens = tokensFile(TOKENS);
  const { address } = await startTestDaemon({ store, tokens, keepFinishedMs: Infinity });
  const [acme, zenith] = Object.values(TOKENS).map((token) => connect(address, { token }));

  expect((await acme.list()).sessions).toMatchObject([
    { sessionId: 'finished', platforms: 2, createTime: new Date(1797752868476) },
    { sessionId: 'infeasible', state: 'SESSION_STATE_FINISHED' },
    { sessionId: 'stopped', state: 'SESSION_STATE_STOPPED', updateTime: new Date(1797752868543) },
  ]);

  const finished = await acme.get('finished');
  const platforms = [
    { id: 'search', levels: 3, prediction: 1.5, bids: [0.5, 1, 1.5] },
    { id: 'vidéo', levels: 2, shape: 'SHAPE_MONOTONE', minSpend: 1, maxSpend: 4 },
  ];
  const problem = { platforms, budget: 10.5, targetRoas: 2 };
  const mix = [2, 3].map((level) => ({ level, bid: level / 2, share: 0.5 }));
  expect(finished).toMatchObject({ problem, options: { algorithm: 'ALGORITHM_EXHAUSTIVE' } });
  expect(finished.solution).toMatchObject({
    ...{ status: 'STATUS_OPTIMAL', cost: 10.5, value: 36, upperBound: 36, queries: 5, rounds: 1 },
    ...{ binding: 'CONSTRAINT_BUDGET', budgetLeft: 0, marginalReturn: 1.6 },
    allocations: [{ level: 2.5, cost: 6.5, value: 20, mix, marginalReturn: 1.6 }, { level: 2 }],
    wholeLevelPlan: { cost: 8, value: 32, valueLost: 4, allocations: [{ level: 2 }, { level: 2 }] },
  });
  expect(storedAnswers(finished)).toHaveLength(5);
  expect(storedAnswers(finished)[1]).toEqual({ ...answer({ level: 2 }), marginalCost: 0.375 });
  const again = acme.start({ sessionId: 'finished', problem });
  expect(await again.solution()).toEqual(finished.solution);

  expect((await acme.get('infeasible')).solution).toMatchObject({
    status: 'STATUS_INFEASIBLE',
    infeasibility: { constraint: 'CONSTRAINT_BUDGET', shortfall: 2 },
  });

  const stopped = await acme.get('stopped');
  expect(stopped).toMatchObject({
    problem: { targetCpa: 0.5 },
    options: { gap: 0.01, maxQueries: 2 },
    solution: { status: 'STATUS_STOPPED', warnings: [{ code: 'WARNING_CODE_QUERY_LIMIT' }] },
  });
  const options = { algorithm: 'ALGORITHM_EXHAUSTIVE' };
  const resumed = acme.start({ sessionId: 'stopped', problem: stopped.problem, options });
  const optimum = { status: 'STATUS_OPTIMAL', value: expect.closeTo(24 + 12 / 7, 9), queries: 4 };
  expect(await resumed.solution(answer)).toMatchObject(optimum);

  const open = await zenith.get('open\0');
  const stream = zenith.start({ sessionId: 'open\0', problem: open.problem });
  const queries = await stream.round();
  expect(queries).toEqual([4, 2, 3].map((level) => ({ platformId: 'search', level, bid: level })));
  stream.send('answers', { answers: queries.map(answer) });
  expect(await stream.solution()).toMatchObject(optimum);
}
