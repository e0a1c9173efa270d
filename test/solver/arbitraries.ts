import fc from 'fast-check';
import { tabulated } from '../../bench/families';
import type { Instance } from '../../bench/play';
import { seeded } from '../../bench/random';

/** Set PROPERTY_RUNS and PROPERTY_SEED for a longer hunt. */
export function runs(numRuns: number) {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 20_250_226),
    numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
  };
}

/** The curve with these [cost, value] at levels 1, 2, ... */
export function curveOf(...points: number[][]) {
  return tabulated([[0, 0], ...points].map(([cost, value]) => ({ cost, value })));
}

function accumulated(steps: number[][]) {
  let [cost, value] = [0, 0];
  return curveOf(...steps.map((step) => [(cost += step[0]), (value += step[1])]));
}

const ladderOf = <T>(item: fc.Arbitrary<T>) =>
  fc.array(item, { minLength: 1, maxLength: 40, size: 'max' });

/** Small whole numbers make ties, free value and worthless steps common; the rest make them rare. */
const amount = fc.oneof(
  fc.integer({ min: 0, max: 4 }),
  fc.integer({ min: 1, max: 4000 }).map((thousandths) => thousandths / 1000),
);
const isFlat = fc.integer({ min: 0, max: 4 }).map((draw) => draw === 0);

export const concaveCurve = fc.oneof(
  { weight: 1, arbitrary: ladderOf(fc.constant([0, 0])).map(accumulated) },
  {
    weight: 12,
    arbitrary: ladderOf(fc.tuple(amount, amount, isFlat)).map((draws) => {
      const moving = draws.filter(([cost, value]) => cost + value > 0);
      moving.sort((a, b) => a[0] * b[1] - b[0] * a[1]);
      const steps = moving.flatMap(([c, v, flat]) =>
        flat
          ? [
              [0, 0],
              [c, v],
            ]
          : [[c, v]],
      );
      return accumulated(draws[0][2] || steps.length === 0 ? [...steps, [0, 0]] : steps);
    }),
  },
);

export const monotoneCurve = ladderOf(fc.tuple(amount, amount)).map(accumulated);

export const arbitraryCurve = ladderOf(fc.tuple(amount, amount)).map((all) => curveOf(...all));

const share = fc.integer({ min: 0, max: 120 }).map((percent) => percent / 100);
const maybe = <T>(item: fc.Arbitrary<T>, freq = 2) => fc.option(item, { nil: undefined, freq });
const dearest = (curve) =>
  Math.max(...Array.from({ length: curve.levels + 1 }, (_, level) => curve.at(level).cost));

/** Problems with a budget, a target or both, and with no, some or all platforms predicted. */
export function instances(platform, { spendBounds = false } = {}): fc.Arbitrary<Instance> {
  const bound = spendBounds ? maybe(share) : fc.constant(undefined);
  return fc
    .record({
      drawn: fc.array(fc.record({ platform, guess: share, floor: bound, room: bound }), {
        minLength: 1,
        maxLength: 5,
      }),
      budget: share,
      target: fc.oneof(
        fc.constantFrom(0.5, 1, 2),
        share.map((part) => 0.25 + 3 * part),
      ),
      constraints: fc.constantFrom('budget', 'roas', 'cpa', 'budget roas', 'budget cpa'),
      predicted: fc.constantFrom(0, 1, 5),
      withMarginals: fc.boolean(),
    })
    .map(({ drawn, budget, target, constraints, predicted, withMarginals }) => {
      const curves = drawn.map(({ platform }) => platform.curve);
      const platforms = drawn.map(({ platform, guess, floor, room }, index) => {
        const top = dearest(platform.curve);
        const minSpend = floor === undefined ? undefined : floor ** 3 * 0.7 * top;
        return {
          shape: platform.shape,
          prediction: index < predicted ? Math.min(guess, 1) * platform.curve.levels : undefined,
          minSpend,
          maxSpend: room === undefined ? undefined : (minSpend ?? 0) + room * top,
        };
      });
      const total = curves.reduce((sum, curve) => sum + dearest(curve), 0);
      return {
        curves,
        platforms,
        withMarginals,
        budget: constraints.includes('budget') ? budget * total : undefined,
        targetRoas: constraints.includes('roas') ? target : undefined,
        targetCpa: constraints.includes('cpa') ? 1 / target : undefined,
      };
    });
}

export const declared = (shape, curve) => fc.record({ shape: fc.constant(shape), curve });

export const unit = fc.constantFrom(1, 1, 1e-9, 1e-3, 0.07, 1e6, 1e12);

/** The same problem in other units of cost and value. */
export function scaled(instance: Instance, costUnit: number, valueUnit: number): Instance {
  const times = (amount, factor) => (amount === undefined ? undefined : amount * factor);
  return {
    ...instance,
    curves: instance.curves.map((curve) => ({
      levels: curve.levels,
      at: (level) => ({
        cost: curve.at(level).cost * costUnit,
        value: curve.at(level).value * valueUnit,
      }),
    })),
    platforms: instance.platforms?.map((platform) => ({
      ...platform,
      minSpend: times(platform.minSpend, costUnit),
      maxSpend: times(platform.maxSpend, costUnit),
    })),
    budget: times(instance.budget, costUnit),
    targetRoas: times(instance.targetRoas, valueUnit / costUnit),
    targetCpa: times(instance.targetCpa, costUnit / valueUnit),
  };
}

/**
 * Concave with no ties and no flat steps. Sizes and marginal costs jump by up to `wildness`
 * orders of magnitude, which misleads any model.
 */
export const strictCurve = fc
  .tuple(fc.nat(), fc.constantFrom(1, 2, 3, 7, 8, 31, 100, 255, 1000), fc.constantFrom(0, 1, 5))
  .map(([seed, levels, wildness]) => {
    const rng = seeded(seed);
    const draw = () => (1 + rng()) * 10 ** (wildness * rng() ** 20);
    let marginalCost = 0;
    const steps = Array.from({ length: levels }, () => [(marginalCost += draw()), draw()]);
    return accumulated(steps.map(([cost, size]) => [(2 * cost * size) / marginalCost, size]));
  });

/** Two small concave platforms, whose steps in order return 4, 3, 2, 1, 1 and 0.5 per unit of cost. */
export const pair = [curveOf([1, 4], [3, 8], [7, 12]), curveOf([1, 3], [4, 6], [10, 9])];
