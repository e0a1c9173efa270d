import { getSession, solve } from '../../../../clients/typescript';
import { startTestDaemon } from '../../../support/daemon/daemon';
import { BUDGET, market, OPTIMUM } from '../market';

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

const near = (figure: number) => expect.closeTo(figure, 6);
const { platforms } = market().problem;

const QUESTIONS = [
  ['a budget', { budget: BUDGET }, { value: near(OPTIMUM) }],
  ['targetValue', { targetValue: OPTIMUM }, { cost: near(BUDGET) }],
  // The step up to level k returns worth / (2k - 1).
  ['minMarginalReturn', { minMarginalReturn: 0.5 }, { cost: near(BUDGET), value: near(OPTIMUM) }],
  [
    'groups',
    { budget: BUDGET, groups: [{ id: 'rest', platformIds: ['social', 'video'], maxSpend: 125 }] },
    { groups: [{ groupId: 'rest', cost: near(125), value: near(10 * 20 + 5 * 10) }] },
  ],
  ['mixing', { budget: BUDGET + 1, mixing: 'none' }, { value: near(OPTIMUM) }],
  [
    'whatIfBudgets',
    { budget: BUDGET, whatIfBudgets: [4 * BUDGET] },
    { whatIfs: [{ value: near(2 * OPTIMUM) }] },
  ],
  [
    'currentLevel and maxChange',
    {
      budget: BUDGET,
      platforms: platforms.map((each) => ({ ...each, currentLevel: 10, maxChange: 0.21 })),
    },
    { current: { cost: 300, value: 600 }, value: near(660) },
  ],
] as const;

test.each(QUESTIONS)('%s is answered, and again from its session', async (_, question, answer) => {
  const solution = await solve({ address, platforms, ...question });
  expect(solution).toMatchObject({ status: 'STATUS_OPTIMAL', ...answer });

  const { problem, options } = await getSession(solution.sessionId, { address });
  const wordFor = (name: string) => name.toLowerCase().replace(/^\w+?_/, '');
  const again = await solve({
    address,
    ...problem,
    ...options,
    algorithm: wordFor(options.algorithm),
    platforms: problem.platforms.map((platform, at) => {
      return { ...platform, shape: wordFor(platform.shape), connector: platforms[at].connector };
    }),
  });
  expect(again).toEqual({ ...solution, sessionId: again.sessionId });
});

test('a shape that is not declared stays unset', async () => {
  const declared = [platforms[0], { ...platforms[1], shape: 'concave' }];
  const { sessionId } = await solve({ address, platforms: declared, budget: BUDGET });
  const { problem } = await getSession(sessionId, { address });
  expect(problem?.platforms.map(({ shape }) => shape)).toEqual([
    'SHAPE_UNSPECIFIED',
    'SHAPE_CONCAVE',
  ]);
});
