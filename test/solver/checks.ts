import type { Instance } from '../../bench/play';
import type { Solution } from '../../src/solver';

const sum = (numbers: readonly number[]) => numbers.reduce((total, term) => total + term, 0);

export function expectClose(actual: number, expected: number, tolerance = 1e-9) {
  if (Math.abs(actual - expected) <= tolerance * Math.abs(expected)) return;
  expect(actual).toBe(expected);
}

export function expectAtMost(actual: number, limit: number, tolerance = 1e-9) {
  if (actual <= limit * (1 + tolerance)) return;
  expect(actual).toBeLessThanOrEqual(limit);
}

/** Both plans of a solution are what the true curves give, and break no constraint. */
export function expectSound(instance: Instance, solution: Solution) {
  if (solution.allocations.length > 0) expectFeasible(instance, solution);
  const whole = solution.wholeLevelPlan;
  if (!whole) return;
  expectFeasible(instance, whole);
  expect(whole.allocations.every(({ mix }) => mix.length === 1)).toBe(true);
  expectAtMost(whole.value, solution.value);
}

function expectFeasible(instance: Instance, { allocations, cost, value }) {
  expect(allocations).toHaveLength(instance.curves.length);
  allocations.forEach((allocation, index) => {
    const mixed = (part) => sum(allocation.mix.map((m) => m.share * part(m.level)));
    const curve = instance.curves[index];
    expectClose(
      mixed(() => 1),
      1,
    );
    expectClose(
      mixed((level) => level),
      allocation.level,
    );
    expectClose(
      mixed((level) => curve.at(level).cost),
      allocation.cost,
    );
    expectAtMost(
      allocation.value,
      mixed((level) => curve.at(level).value),
    );
    const { minSpend = 0, maxSpend = Infinity } = instance.platforms?.[index] ?? {};
    expectAtMost(minSpend, allocation.cost, 1e-12);
    expectAtMost(allocation.cost, maxSpend, 0);
  });
  expectClose(sum(allocations.map((a) => a.cost)), cost, 0);
  expectClose(sum(allocations.map((a) => a.value)), value, 0);
  expectAtMost(cost, instance.budget ?? Infinity, 0);
  expectAtMost(cost * (instance.targetRoas ?? 0), value, 1e-12);
  if (instance.targetCpa) expectAtMost(cost, value * instance.targetCpa, 1e-12);
}

/** The status and the bound claim nothing that the true optimum contradicts. */
export function expectHonest(solution: Solution, optimum: number | 'infeasible', gap = 0) {
  if (optimum === 'infeasible') {
    expect(['infeasible', 'stopped']).toContain(solution.status);
    expect(solution.allocations).toEqual([]);
    return;
  }
  expect(solution.status).not.toBe('infeasible');
  expectAtMost(solution.value, optimum);
  expectAtMost(optimum, solution.upperBound ?? Infinity);
  if (solution.status === 'optimal') expectClose(solution.value, optimum);
  if (solution.status === 'within-gap')
    expectAtMost(solution.upperBound, solution.value * (1 + gap));
}
