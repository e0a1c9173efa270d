import { sCurve, smooth } from '../../../bench/families';
import { generate } from '../../../bench/instances';
import { play, problemOf } from '../../../bench/play';
import { Solver } from '../../../src/solver';
import { curveOf, pair } from '../arbitraries';

// The pair's steps cost 1, 1, 2, 3, 4 and 6, and return 4, 3, 2, 1, 1 and 0.5.
const solved = (fields, options = {}) => play({ curves: pair, ...fields }, options).solution;

test('a target value gives the least cost, and its bound', () => {
  expect(solved({ targetValue: 9 })).toMatchObject({
    status: 'optimal',
    cost: 3,
    value: 9,
    costBound: 3,
    upperBound: undefined,
    binding: 'target-value',
  });
});

test('a target value that is out of reach says by how much', () => {
  expect(solved({ targetValue: 9, budget: 2 })).toMatchObject({
    status: 'infeasible',
    allocations: [],
    infeasibility: { constraint: 'target-value', shortfall: 2 },
  });
});

test('a target value is reached to the last bit', () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { curves, budget } = generate(smooth, 5, 50, seed);
    expect(play({ curves, targetValue: budget }).solution.value).toBeGreaterThanOrEqual(budget);
  }
});

test("a group's ceiling holds to the last bit", () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { curves, budget } = generate(smooth, 5, 50, seed);
    const groups = [{ id: 'g', platformIds: ['p3', 'p0', 'p1'], maxSpend: budget / 7 }];
    expect(play({ curves, budget, groups }).solution.groups[0].cost).toBeLessThanOrEqual(
      budget / 7,
    );
  }
});

test('a step that returns just the minimum is bought, unless the budget binds first', () => {
  expect(solved({ minMarginalReturn: 2 })).toMatchObject({
    cost: 4,
    value: 11,
    upperBound: 11,
    binding: 'min-marginal-return',
  });
  expect(solved({ minMarginalReturn: 2, budget: 3 })).toMatchObject({
    value: 9,
    binding: 'budget',
  });
});

test.each([
  [{ maxSpend: 1 }, 1, 'group-max-spend'],
  [{ minSpend: 3.5 }, 3.5, 'group-min-spend'],
  [{ minSpend: 1, maxSpend: 1 }, 1, 'group-max-spend'],
  [{ minSpend: 3.5, maxSpend: 3.5 }, 3.5, 'group-min-spend'],
  [{ minSpend: 1, maxSpend: 5 }, 3, 'none'],
])('a group with %j spends %d, and %s binds', (bounds, cost, binding) => {
  const groups = [{ id: 'g', platformIds: ['p0'], ...bounds }];
  expect(solved({ budget: 4, groups }).groups).toMatchObject([{ groupId: 'g', cost, binding }]);
});

test('today is read between two levels, and a largest change is a share of its cost', () => {
  const platforms = [{ currentLevel: 1.5, maxChange: 0.25 }, { currentLevel: 0 }];
  const { current, allocations } = solved({ budget: 5, platforms });
  expect(current).toMatchObject({ cost: 2, value: 6, allocations: [{ level: 1.5 }, { level: 0 }] });
  expect(allocations.map(({ cost }) => cost)).toEqual([2.5, 2.5]);
});

test.each([
  [undefined, 'optimal'],
  [0.5, 'uncertified'],
])(
  'with a current level that is unavailable and a largest change of %s, the solve is %s',
  (maxChange, status) => {
    const solver = new Solver(
      problemOf({ curves: [pair[0]], budget: 2, platforms: [{ currentLevel: 2, maxChange }] }),
    );
    for (let step = solver.step(); step !== 'done'; step = solver.step()) {
      for (const query of step === 'working' ? [] : step.queries) {
        solver.record({
          ...query,
          ...(query.level === 2 ? { unavailable: true } : pair[0].at(query.level)),
        });
      }
    }
    const { warnings, ...solution } = solver.solution();
    expect(solution).toMatchObject({ status, current: undefined });
    expect(warnings.at(-1)).toMatchObject({ code: 'current-unavailable', levels: [2] });
  },
);

test.each([
  ['any', 7.5],
  ['neighbours', 5.5],
  ['none', 1],
])('mixing %s on an S-curve gives %d', (mixing, value) => {
  const instance = { curves: [curveOf([1, 1], [2, 10])], budget: 1.5, mixing, undeclared: true };
  expect(play(instance).solution).toMatchObject({ status: 'optimal', value });
});

test('whole levels that add up to the budget in decimals are within it', () => {
  const curves = [curveOf([0.1, 1]), curveOf([0.2, 1])];
  expect(play({ curves, budget: 0.3, mixing: 'none' }).solution).toMatchObject({
    value: 2,
    cost: 0.3,
  });
});

test('the limit on work gives a plan and its gap, and claims no more', () => {
  const instance = { ...generate(sCurve, 300, 30, 1), mixing: 'none', undeclared: true };
  const { status, stopReason, value, upperBound, warnings } = play(instance, {
    algorithm: 'exhaustive',
  }).solution;
  expect([status, stopReason, warnings[0].code]).toEqual(['stopped', 'work-limit', 'work-limit']);
  expect(upperBound).toBeGreaterThan(value);
  expect(upperBound).toBeLessThan(value * 1.0001);
  expect(play(instance, { algorithm: 'exhaustive', gap: 1e-4 }).solution.status).toBe('within-gap');
});

const group = (id, ...platformIds) => ({ id, platformIds });
const three = { curves: [...pair, pair[0]], budget: 1 };

test.each([
  [
    { targetValue: 1, minMarginalReturn: 1 },
    {},
    /^problem.min_marginal_return cannot be set with target_value/,
  ],
  [
    { targetValue: 1 },
    { whatIfBudgets: [1] },
    /^options.what_if_budgets cannot be set with target_value/,
  ],
  [{ targetValue: -1 }, {}, /^problem.target_value must be a finite number/],
  [{ minMarginalReturn: 0 }, {}, /^problem.min_marginal_return must be a finite number above 0/],
  [{}, { whatIfBudgets: [1, NaN] }, /^options.what_if_budgets\[1\] must be a finite number/],
  [{ mixing: 'some' }, {}, /^problem.mixing must be one of any, neighbours, none/],
  [{ platforms: [{ currentLevel: 1 }] }, {}, /\[1\].current_level must be set on every platform/],
  [{ platforms: [{ maxChange: 0.1 }] }, {}, /\[0\].current_level must be set on every platform/],
  [{ platforms: [{ currentLevel: 4 }] }, {}, /\[0\].current_level must be a level from 0 to 3/],
  [{ groups: [group('p0', 'p1')] }, {}, /groups\[0\].id must be .* no platform or other group has/],
  [{ groups: [group('g')] }, {}, /groups\[0\].platform_ids must be at least one platform/],
  [
    { groups: [group('g', 'p0', 'p9')] },
    {},
    /platform_ids\[1\] must be the id of .* "p9" for group "g"/,
  ],
  [
    { groups: [group('g', 'p0', 'p1'), group('h', 'p1', 'p2')] },
    {},
    /"h"\) overlaps group "g" in part/,
  ],
  [
    { groups: [group('g', 'p0', 'p1'), group('h', 'p2', 'p1')] },
    {},
    /"h"\) overlaps group "g" in part/,
  ],
  [{ mixing: 'none' }, { algorithm: 'bisect' }, /^problem.mixing is not supported .* use guided/],
  [
    {},
    { algorithm: 'branch-out', whatIfBudgets: [1] },
    /^options.what_if_budgets is not supported/,
  ],
])('%j with %j is refused', (fields, options, message) => {
  expect(() => new Solver(problemOf({ ...three, ...fields }), options)).toThrow(message);
});
