import { Solver, SolverError } from '../../src/solver';

const platform = { id: 'a', levels: 3 };
const problem = { platforms: [platform], budget: 1 };
const having = (fields) => ({ platforms: [{ ...platform, ...fields }] });

function refusalOf(act) {
  try {
    act();
  } catch (error) {
    expect(error).toBeInstanceOf(SolverError);
    return error.message;
  }
  throw new Error('nothing was refused');
}

test.each([
  [{ platforms: [] }, {}, /^problem.platforms must hold at least one/],
  [{ platforms: [platform, platform] }, {}, /^problem.platforms\[1\].id must be unique.*"a"/],
  [having({ id: '' }), {}, /\[0\].id must be a non-empty text/],
  [having({ levels: 0 }), {}, /\[0\].levels must be a whole number from 1 to 2000000000, but is 0/],
  [having({ levels: 2.5 }), {}, /\[0\].levels .* but is 2.5/],
  [having({ prediction: 4 }), {}, /\[0\].prediction must be a level from 0 to 3, but is 4/],
  [having({ prediction: NaN }), {}, /\[0\].prediction .* but is NaN/],
  [having({ bids: [1] }), {}, /\[0\].bids must be empty or 3 long/],
  [having({ bids: [1, -2, 3] }), {}, /\[0\].bids\[1\] must be a finite number/],
  [having({ shape: 'convex' }), {}, /\[0\].shape must be concave or monotone/],
  [having({ minSpend: 2, maxSpend: 1 }), {}, /\[0\].min_spend must be at most its max_spend of 1/],
  [having({ maxSpend: Infinity }), {}, /\[0\].max_spend must be a finite number/],
  [having({ minSpend: 1 }), { algorithm: 'bisect' }, /min_spend .* use guided or exhaustive/],
  [having({ shape: 'monotone' }), { algorithm: 'branch-out' }, /shape .* needs concave/],
  [{ budget: -1 }, {}, /^problem.budget must be a finite number from 0/],
  [{ budget: undefined }, {}, /^problem.budget is missing, so nothing limits spend/],
  [{ targetRoas: 0 }, {}, /^problem.target_roas must be a finite number above 0/],
  [{ targetRoas: 2, targetCpa: 1 }, {}, /^problem.target_cpa cannot be set with target_roas/],
  [{}, { algorithm: 'simplex' }, /^options.algorithm must be one of guided, bisect/],
  [{}, { gap: 1 }, /^options.gap must be at least 0 and below 1/],
  [{}, { maxQueries: -1 }, /^options.max_queries must be a whole number/],
])('the problem %j with options %j is refused', (fields, options, message) => {
  expect(refusalOf(() => new Solver({ ...problem, ...fields }, options))).toMatch(message);
});

test.each([
  [{ platformId: 'b\n' }, /^answer.platform_id must be the id of .* but is "b\\n"/],
  [{ level: 0 }, /^answer.level must be a whole number from 1 to 3, but is 0 for platform "a"/],
  [{ level: 4 }, /^answer.level .* but is 4/],
  [{ cost: undefined }, /^answer.cost .* but is missing for platform "a" at level 1/],
  [{ cost: -1 }, /^answer.cost .* but is -1/],
  [{ value: NaN }, /^answer.value .* but is NaN/],
  [{ marginalCost: Infinity }, /^answer.marginal_cost .* but is Infinity/],
])('the answer %j is refused, and changes nothing', (fields, message) => {
  const solver = new Solver(problem);
  const answer = { platformId: 'a', level: 1, cost: 1, value: 1 };
  expect(refusalOf(() => solver.record({ ...answer, ...fields }))).toMatch(message);
  expect(solver.record(answer)).toBe(true);
});
