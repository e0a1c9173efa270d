import { play } from '../../bench/play';
import { curveOf, pair } from './arbitraries';

const solve = (fields, options = {}) => play({ curves: pair, ...fields }, options).solution;
const levelsOf = ({ allocations }) => allocations.map(({ level }) => level);

test('a solution gives each bid with its share, the totals, the binding constraint and the bound', () => {
  const platforms = [{ bids: [0.5, 1, 2] }, { bids: [10, 20, 30] }];
  expect(solve({ budget: 3.5, targetRoas: 2, platforms })).toMatchObject({
    status: 'optimal',
    cost: 3.5,
    value: 10,
    upperBound: 10,
    binding: 'budget',
    budgetLeft: 0,
    marginalReturn: 2,
    allocations: [
      {
        platformId: 'p0',
        level: 1.75,
        cost: 2.5,
        value: 7,
        marginalReturn: 2,
        mix: [
          { level: 1, bid: 0.5, share: 0.25 },
          { level: 2, bid: 1, share: 0.75 },
        ],
      },
      { platformId: 'p1', level: 1, cost: 1, value: 3, mix: [{ level: 1, bid: 10, share: 1 }] },
    ],
    wholeLevelPlan: { cost: 3, value: 8, valueLost: 2 },
    warnings: [],
  });
});

test('where the target binds, more budget buys nothing', () => {
  expect(solve({ budget: 20, targetRoas: 2 })).toMatchObject({
    binding: 'target',
    value: 14,
    budgetLeft: 13,
    marginalReturn: 0,
  });
});

test('where everything is affordable, nothing binds', () => {
  const solution = solve({ budget: 100 });
  expect(solution).toMatchObject({ status: 'optimal', binding: 'none', budgetLeft: 83 });
  expect(levelsOf(solution)).toEqual([3, 3]);
});

test('where no bid meets the target, a warning says how near the best comes', () => {
  const { status, cost, warnings } = solve({ targetRoas: 5 });
  expect({ status, cost }).toEqual({ status: 'optimal', cost: 0 });
  expect(warnings).toMatchObject([
    { code: 'target-out-of-reach', message: expect.stringContaining('the best return is 4,') },
  ]);
});

test('a dead platform and a worthless one get no bid', () => {
  const curves = [pair[0], curveOf([0, 0], [0, 0]), curveOf([1, 0], [2, 0])];
  expect(levelsOf(solve({ curves, budget: 100 }))).toEqual([3, 0, 0]);
});

test('a query limit ends the search with a plan and a warning', () => {
  const solution = solve({ budget: 5 }, { maxQueries: 2 });
  expect(solution).toMatchObject({ status: 'stopped', queries: 2, cost: 5 });
  expect(solution.warnings).toMatchObject([{ code: 'query-limit' }]);
});

describe.each(['guided', 'exhaustive'])('spend bounds with %s', (algorithm) => {
  const bounded = (fields, ...platforms) => solve({ ...fields, platforms }, { algorithm });

  test('pin a platform between two levels, which leaves no whole-level plan', () => {
    const solution = bounded({ budget: 5 }, {}, { minSpend: 2.5, maxSpend: 2.5 });
    expect(solution.allocations.map(({ cost }) => cost)).toEqual([2.5, 2.5]);
    expect(solution).toMatchObject({ status: 'optimal', value: 11.5, wholeLevelPlan: undefined });
  });

  test('hold in the whole-level plan', () => {
    const { wholeLevelPlan } = bounded({ budget: 8 }, { maxSpend: 2 }, { minSpend: 2 });
    expect(levelsOf(wholeLevelPlan)).toEqual([1, 2]);
  });

  test.each([
    [{ budget: 6 }, 4, { constraint: 'budget', shortfall: 1 }],
    [{ budget: 50 }, 12, { constraint: 'min-spend', shortfall: 2, platformId: 'p1' }],
    [{ targetCpa: 0.5 }, 10, { constraint: 'target', shortfall: 4.5 }],
  ])('that conflict with %j name the constraint and the shortfall', (limits, floor, expected) => {
    const solution = bounded(limits, { minSpend: 3 }, { minSpend: floor });
    expect(solution).toMatchObject({ status: 'infeasible', allocations: [] });
    expect(solution.infeasibility).toEqual(expected);
  });
});
