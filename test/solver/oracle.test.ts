import fc from 'fast-check';
import { play } from '../../bench/play';
import { ALGORITHMS } from '../../src/solver/problem';
import { optimumOf } from '../support/oracle';
import {
  arbitraryCurve,
  concaveCurve,
  declared,
  instances,
  monotoneCurve,
  runs,
  scaled,
  unit,
} from './arbitraries';
import { expectAtMost, expectClose, expectHonest, expectSound } from './checks';

// `play` throws if a level is asked twice.

const concave = declared('concave', concaveCurve);
const mixed = fc.oneof(concave, declared('monotone', monotoneCurve));
const cutShort = fc.record({
  maxQueries: fc.option(fc.integer({ min: 0, max: 30 }), { nil: undefined }),
  gap: fc.constantFrom(0, 0.001, 0.2),
});

async function optimumIn(valueUnit, instance) {
  const optimum = await optimumOf(instance);
  if (optimum === 'infeasible') return optimum;
  return optimum < 1e-10 ? 0 : optimum * valueUnit;
}

function holdsToOracle(arbitrary, algorithms, numRuns) {
  const property = fc.asyncProperty(
    arbitrary,
    unit,
    unit,
    cutShort,
    async (base, costUnit, valueUnit, limits) => {
      const optimum = await optimumIn(valueUnit, base);
      const instance = scaled(base, costUnit, valueUnit);
      for (const algorithm of algorithms) {
        const { solution } = play(instance, { algorithm });
        expect(solution.status).toBe(optimum === 'infeasible' ? 'infeasible' : 'optimal');
        expect(solution.warnings.filter(({ platformId }) => platformId)).toEqual([]);
        expectHonest(solution, optimum);
        expectSound(instance, solution);

        const short = play(instance, { algorithm, ...limits });
        expectAtMost(short.queries, limits.maxQueries ?? Infinity);
        expect(short.solution).toMatchObject({ queries: short.queries, rounds: short.rounds });
        expect(short.solution.status).not.toBe('uncertified');
        expectHonest(short.solution, optimum, limits.gap);
        expectSound(instance, short.solution);
      }
    },
  );
  return fc.assert(property, runs(numRuns));
}

test('all five searches find the optimum of concave landscapes, or bound it when cut short', () =>
  holdsToOracle(instances(concave), ALGORITHMS, 250));

test('guided and exhaustive do so on monotone and concave platforms mixed', () =>
  holdsToOracle(instances(mixed), ['guided', 'exhaustive'], 200));

test('guided and exhaustive do so with spend bounds', () =>
  holdsToOracle(instances(mixed, { spendBounds: true }), ['guided', 'exhaustive'], 300));

test('a solution passed back as the prediction gives the optimum again', () =>
  fc.assert(
    fc.asyncProperty(instances(concave), unit, async (base, costUnit) => {
      const optimum = await optimumIn(1, base);
      const instance = scaled(base, costUnit, 1);
      const platforms = play(instance).solution.allocations.map(({ level }) => ({
        prediction: level,
      }));
      for (const algorithm of ALGORITHMS) {
        const { solution } = play({ ...instance, platforms }, { algorithm });
        expect(solution.status).toBe('optimal');
        expectHonest(solution, optimum);
        expectSound(instance, solution);
      }
    }),
    runs(100),
  ));

test('exhaustive is exact on landscapes of no shape at all', () =>
  fc.assert(
    fc.asyncProperty(
      instances(declared('concave', arbitraryCurve), { spendBounds: true }),
      async (instance) => {
        const optimum = await optimumIn(1, instance);
        const { solution } = play(instance, { algorithm: 'exhaustive' });
        expect(solution.status).toBe(optimum === 'infeasible' ? 'infeasible' : 'optimal');
        expectHonest(solution, optimum);
        expectSound(instance, solution);
      },
    ),
    runs(150),
  ));

test('whatever the answers are, every search ends with a plan that breaks no constraint', () => {
  const noisy = declared('concave', fc.oneof(arbitraryCurve, monotoneCurve, concaveCurve));
  const check = (algorithms) => (base, costUnit, valueUnit) => {
    const instance = scaled(base, costUnit, valueUnit);
    for (const algorithm of algorithms) {
      const { solution, calls } = play(instance, { algorithm });
      expect(solution.status).not.toBe('stopped');
      expectSound(instance, solution);
      const isErratic = solution.warnings.some(({ code, platformId }) => {
        const index = Number(platformId?.slice(1));
        return code === 'not-monotone' && calls[index] < instance.curves[index].levels;
      });
      if (isErratic)
        expect(solution).toMatchObject({ status: 'uncertified', upperBound: undefined });
    }
  };
  fc.assert(fc.property(instances(noisy), unit, unit, check(ALGORITHMS)), runs(200));
  fc.assert(
    fc.property(instances(noisy, { spendBounds: true }), unit, unit, check(['guided'])),
    runs(300),
  );
});

test('the order of the platforms changes neither the queries nor the plan', () =>
  fc.assert(
    fc.property(instances(concave), fc.constantFrom(...ALGORITHMS), (instance, algorithm) => {
      const platforms = instance.platforms.map((platform, index) => ({
        ...platform,
        id: `p${index}`,
      }));
      const forward = play({ ...instance, platforms }, { algorithm });
      const backward = play(
        { ...instance, curves: instance.curves.toReversed(), platforms: platforms.toReversed() },
        { algorithm },
      );
      expect(backward.calls.toReversed()).toEqual(forward.calls);
      backward.solution.allocations.toReversed().forEach(({ cost }, index) => {
        const { allocations, cost: total } = forward.solution;
        expectClose(total + cost - allocations[index].cost, total, 1e-12);
      });
    }),
    runs(200),
  ));
