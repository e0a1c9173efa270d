import fc from 'fast-check';
import { adversary } from '../../../bench/adversary';
import { bisectBound, play, predicted } from '../../../bench/play';
import { seeded } from '../../../bench/random';
import { declared, instances, runs, strictCurve } from '../arbitraries';
import { expectClose } from '../checks';

const strict = instances(declared('concave', strictCurve));
const unpredicted = strict.map((instance) => ({
  ...instance,
  platforms: undefined,
}));

/** A step takes one query with marginal costs, and two without. */
const queriesPerStep = ({ withMarginals }) => (withMarginals ? 1 : 2);

function queriesOf(instance, algorithm) {
  const { solution, queries } = play(instance, { algorithm });
  expect(solution.status).toBe('optimal');
  return queries;
}

test('bisect takes at most Σ⌈log2(n + 1)⌉ steps, and guided at most twice that', () =>
  fc.assert(
    fc.property(strict, (instance) => {
      const steps = instance.curves.reduce((sum, c) => sum + Math.ceil(Math.log2(c.levels + 1)), 0);
      const bound = steps * queriesPerStep(instance);
      expect(queriesOf({ ...instance, platforms: undefined }, 'bisect')).toBeLessThanOrEqual(bound);
      expect(queriesOf(instance, 'guided')).toBeLessThanOrEqual(2 * bound);
    }),
    runs(300),
  ));

test.each([15, 1000, 1_000_000])('both bounds hold against the adversary at n = %i', (levels) => {
  for (const seed of [1, 2, 3]) {
    const bound = bisectBound(adversary(4, levels, seed));
    expect(queriesOf(adversary(4, levels, seed), 'bisect')).toBeLessThanOrEqual(bound);
    expect(queriesOf(adversary(4, levels, seed), 'guided')).toBeLessThanOrEqual(2 * bound);
  }
});

test("the adversary's answers are those of one concave landscape", () => {
  const instance = adversary(3, 60, 1);
  const { value } = play(instance).solution;
  const whole = play(instance, { algorithm: 'exhaustive' }).solution;
  expect(whole.warnings).toEqual([]);
  expectClose(value, whole.value);
});

test('a correct prediction takes at most 2m queries with marginal costs, and 3m without', () =>
  fc.assert(
    fc.property(unpredicted, fc.constantFrom(Number, Math.floor), (base, round) => {
      const instance = predicted(base, (level) => round(level));
      const bound = instance.curves.length * (instance.withMarginals ? 2 : 3);
      for (const algorithm of ['guided', 'bisect', 'branch-out']) {
        expect(queriesOf(instance, algorithm)).toBeLessThanOrEqual(bound);
      }
    }),
    runs(200),
  ));

test("median-of-medians takes at most m log2(2mn) log2(2n) steps: the paper's Theorem 1", () =>
  fc.assert(
    fc.property(unpredicted, (instance) => {
      const m = instance.curves.length;
      const n = Math.max(...instance.curves.map(({ levels }) => levels));
      const steps = m * Math.log2(2 * m * n) * Math.log2(2 * n);
      expect(queriesOf(instance, 'median-of-medians')).toBeLessThanOrEqual(
        steps * queriesPerStep(instance),
      );
    }),
    runs(100),
  ));

describe('with a prediction that is off by up to η levels', () => {
  const mispredicted = fc
    .tuple(unpredicted, fc.constantFrom(1, 2, 5, 17, 100), fc.nat())
    .map(([base, error, seed]) => {
      const rng = seeded(seed);
      return { instance: predicted(base, (level) => level + error * (2 * rng() - 1)), error };
    });

  test("branch-out takes at most 2m log2(m(η + 2)) log2(η + 2) steps: the paper's Theorem 4", () =>
    fc.assert(
      fc.property(mispredicted, ({ instance, error }) => {
        const m = instance.curves.length;
        const steps = 2 * m * Math.log2(m * (error + 2)) * Math.log2(error + 2);
        expect(queriesOf(instance, 'branch-out')).toBeLessThanOrEqual(
          steps * queriesPerStep(instance),
        );
      }),
      runs(150),
    ));

  test('bisect takes at most m(2 log2(η + 2) + 2) steps', () =>
    fc.assert(
      fc.property(mispredicted, ({ instance, error }) => {
        const steps = instance.curves.length * (2 * Math.log2(error + 2) + 2);
        expect(queriesOf(instance, 'bisect')).toBeLessThanOrEqual(steps * queriesPerStep(instance));
      }),
      runs(150),
    ));
});
