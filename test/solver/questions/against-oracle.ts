/** Seeded problems that combine the planner's questions at random, and their check against HiGHS. */
import { tabulated } from '../../../bench/families';
import { play, type Instance } from '../../../bench/play';
import { between, seeded } from '../../../bench/random';
import type { Solution } from '../../../src/solver';
import { objectiveOf, optimumOf, outcomeAt } from '../../support/oracle';

const TOLERANCE = 1e-6;
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

function drawn(seed: number) {
  const rng = seeded(seed);
  const pick = (...items) => items[Math.floor(rng() * items.length)];
  const maybe = (chance, make) => (rng() < chance ? make() : undefined);
  // Whole numbers make ties, flat steps and limits that are met exactly.
  const isWhole = rng() < 0.3;
  const amount = () => (isWhole ? pick(0, 1, 1, 2, 3) : between(rng, 0.05, 2));
  const part = (whole, low, high) =>
    (isWhole ? Math.round : Number)(whole * between(rng, low, high));

  const shapes = Array.from({ length: pick(1, 2, 3, 4, 6) }, () =>
    pick('concave', 'concave', 'monotone'),
  );
  const curves = shapes.map((shape) => {
    const steps = Array.from({ length: pick(1, 3, 6, 14) }, () => [amount(), amount()]);
    const returnOf = ([cost, value]) => (cost > 0 ? value / cost : 1e9);
    if (shape === 'concave') steps.sort((a, b) => returnOf(b) - returnOf(a));
    let [cost, value] = [0, 0];
    return tabulated([
      { cost, value },
      ...steps.map((step) => ({ cost: (cost += step[0]), value: (value += step[1]) })),
    ]);
  });
  const tops = curves.map((curve) => curve.at(curve.levels));
  const bounds = (most, chance) => {
    const minSpend = maybe(chance, () => part(most * rng(), 0, 1.1));
    return { minSpend, maxSpend: maybe(chance, () => (minSpend ?? 0) + part(most, 0, 0.8)) };
  };
  const hasCurrent = rng() < 0.35;
  const platforms = curves.map(({ levels }, index) => ({
    shape: shapes[index],
    ...bounds(tops[index].cost, 0.15),
    currentLevel: hasCurrent ? pick(Math.round, Number)(rng() * levels) : undefined,
    maxChange: hasCurrent ? maybe(0.6, () => pick(0, 0.3, 0.5, 1.5)) : undefined,
  }));

  const groups = [];
  const nest = (from, to) => {
    if (from === to) return;
    if (rng() < 0.5) {
      const platformIds = curves.map((_, index) => `p${index}`).slice(from, to);
      const most = total(tops.slice(from, to).map(({ cost }) => cost));
      groups.push({ id: `g${groups.length}`, platformIds, ...bounds(most, 0.6) });
    }
    if (to - from === 1) return;
    const middle = from + 1 + Math.floor(rng() * (to - from - 1));
    nest(from, middle);
    nest(middle, to);
  };
  if (rng() < 0.5) nest(0, curves.length);

  const goal = pick('value', 'value', 'least cost', 'marginal');
  const budgetOf = () => part(total(tops.map(({ cost }) => cost)), 0.1, 1.05);
  const instance: Instance = {
    curves,
    platforms,
    groups,
    mixing: pick('any', 'neighbours', 'none'),
    withMarginals: rng() < 0.2,
    budget: maybe(goal === 'value' ? 1 : 0.5, budgetOf),
    targetRoas: maybe(0.3, () => pick(1, 1.5, between(rng, 0.5, 2))),
    targetValue:
      goal === 'least cost' ? part(total(tops.map(({ value }) => value)), 0, 1.05) : undefined,
    minMarginalReturn: goal === 'marginal' ? pick(0.5, 1, between(rng, 0.2, 3)) : undefined,
  };
  const whatIfBudgets =
    goal === 'least cost' ? [] : Array.from({ length: pick(0, 0, 2) }, budgetOf);
  const cutShort = { maxQueries: pick(undefined, Math.floor(rng() * 15)), gap: pick(0, 0.02, 0.2) };
  return {
    instance,
    options: { algorithm: pick('guided', 'guided', 'exhaustive'), whatIfBudgets },
    cutShort,
  };
}

const expectAtMost = (amount, limit = Infinity, tolerance = 1e-12) =>
  expect(amount).toBeLessThanOrEqual(limit + tolerance * (1 + Math.abs(limit)));
const expectNear = (amount, expected) =>
  expect(Math.abs(amount - expected)).toBeLessThan(TOLERANCE);

/** Works the plan out again from the true curves, and holds it to every limit. */
function expectWithinLimits(instance: Instance, plan, mixing) {
  const { curves, platforms, groups, budget, targetRoas = 0, targetValue = 0 } = instance;
  const outcomes = plan.allocations.map(({ mix }, index) => {
    const mixed = (key) =>
      total(mix.map(({ level, share }) => share * curves[index].at(level)[key]));
    if (mixing === 'none') expect(mix).toHaveLength(1);
    if (mixing === 'neighbours') expectAtMost(mix.at(-1).level - mix[0].level, 1);
    return { cost: mixed('cost'), value: mixed('value') };
  });
  const expectBetween = (cost, { minSpend = 0, maxSpend = Infinity }) => {
    expectAtMost(minSpend, cost);
    expectAtMost(cost, maxSpend);
  };
  platforms.forEach(({ currentLevel, maxChange, ...bounds }, index) => {
    expectBetween(outcomes[index].cost, bounds);
    if (maxChange === undefined) return;
    const today = outcomeAt(curves[index], currentLevel).cost;
    expectAtMost(Math.abs(outcomes[index].cost - today), maxChange * today);
  });
  for (const { platformIds, ...bounds } of groups) {
    expectBetween(total(platformIds.map((id) => outcomes[Number(id.slice(1))].cost)), bounds);
  }
  expectNear(plan.cost, total(outcomes.map(({ cost }) => cost)));
  expectNear(plan.value, total(outcomes.map(({ value }) => value)));
  expect(plan.cost).toBeLessThanOrEqual(budget ?? Infinity);
  expectAtMost(targetRoas * plan.cost, plan.value);
  expectAtMost(targetValue, plan.value);
}

/** For a solution or a what-if. */
function expectTruthful(instance: Instance, answer, optimum, gap: number) {
  if (optimum === 'infeasible') return expect(['infeasible', 'stopped']).toContain(answer.status);
  expect(['optimal', 'within-gap', 'stopped']).toContain(answer.status);
  const objective = objectiveOf(instance, answer);
  if (answer.status === 'optimal') expectNear(objective, optimum);
  if (answer.status === 'within-gap') {
    expectAtMost(
      optimum - objective,
      gap * (instance.targetValue === undefined ? answer.value : -optimum),
      TOLERANCE,
    );
  }
  if (instance.minMarginalReturn === undefined) expectAtMost(optimum, answer.upperBound, TOLERANCE);
  if (answer.costBound !== undefined) expectAtMost(answer.costBound, -optimum, TOLERANCE);
}

/** Without the limit that is named as the cause, the oracle finds what the shortfall says. */
async function expectCause(instance: Instance, { constraint, shortfall, groupId, platformId }) {
  if (constraint === 'target-value') {
    const most = await optimumOf({ ...instance, targetValue: undefined });
    expectNear(shortfall, instance.targetValue - (most as number));
  } else if (constraint === 'mixing') {
    const free = { ...instance, targetValue: undefined };
    expect(await optimumOf(free)).toBe('infeasible');
    expect(await optimumOf({ ...free, mixing: 'any' })).not.toBe('infeasible');
  } else {
    expect(shortfall).toBeGreaterThan(0);
    expect(await optimumOf({ ...instance, targetValue: undefined, mixing: 'any' })).toBe(
      'infeasible',
    );
    expect(groupId !== undefined).toBe(constraint.startsWith('group'));
    expect(platformId !== undefined).toBe(['min-spend', 'max-change'].includes(constraint));
  }
}

function expectToday({ curves, platforms }: Instance, { current }: Solution) {
  if (platforms[0].currentLevel === undefined) return expect(current).toBeUndefined();
  const today = curves.map((curve, index) => outcomeAt(curve, platforms[index].currentLevel));
  expectNear(current.cost, total(today.map(({ cost }) => cost)));
  expectNear(current.value, total(today.map(({ value }) => value)));
}

/** Gives the status, or the cause where there is no plan. */
async function check(seed: number): Promise<string> {
  const { instance, options, cutShort } = drawn(seed);
  const others = options.whatIfBudgets.map((budget) => ({ ...instance, budget }));
  const optima = [];
  for (const asked of [instance, ...others]) optima.push(await optimumOf(asked));

  const [whole, short] = [{}, cutShort].map(
    (more) => play(instance, { ...options, ...more }).solution,
  );
  for (const solution of [whole, short]) {
    const answers = [solution, ...solution.whatIfs];
    expect(answers).toHaveLength(optima.length);
    answers.forEach((answer, index) => {
      expectTruthful(instance, answer, optima[index], cutShort.gap);
      if (solution === whole)
        expect(answer.status).toBe(optima[index] === 'infeasible' ? 'infeasible' : 'optimal');
    });
    if (solution.allocations.length > 0) expectWithinLimits(instance, solution, instance.mixing);
    if (solution.wholeLevelPlan) expectWithinLimits(instance, solution.wholeLevelPlan, 'none');
  }
  expectToday(instance, whole);
  if (whole.infeasibility) await expectCause(instance, whole.infeasibility as never);
  return whole.infeasibility?.constraint ?? whole.status;
}

export async function expectOracleAgrees(firstSeed: number, count: number): Promise<Set<string>> {
  const endings = new Set<string>();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    endings.add(
      await check(seed).catch((error) => {
        throw Object.assign(error, { message: `seed ${seed}: ${error.message}` });
      }),
    );
  }
  return endings;
}
