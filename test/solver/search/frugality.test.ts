/** Counts, not times, so they are the same on every machine. `make bench` has the full figures. */
import { heavyTailed, randomSteps, smooth } from '../../../bench/families';
import { generate } from '../../../bench/instances';
import { play, predicted } from '../../../bench/play';
import { seeded } from '../../../bench/random';
import { ASKINGS, queriesPerWhatIf } from '../../../bench/searches/questions';

const SEEDS = Array.from({ length: 20 }, (_, index) => 500 + index);
const mean = (numbers) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;
const sample = (family, levels = 1000) => SEEDS.map((seed) => generate(family, 10, levels, seed));

function cost(instances, options = {}) {
  const results = instances.map((instance) => play(instance, options));
  for (const { solution } of results) expect(['optimal', 'within-gap']).toContain(solution.status);
  return {
    queries: mean(results.flatMap(({ calls }) => calls)),
    rounds: mean(results.map(({ rounds }) => rounds)),
    byPlatform: (index) => mean(results.map(({ calls }) => calls[index])),
  };
}

describe.each([
  ['smooth', smooth],
  ['random-step', randomSteps],
])('guided on 10 × 1,000 %s landscapes', (_, family) => {
  const instances = sample(family);
  const rng = seeded(1);
  const guessed = (guess) => cost(instances.map((instance) => predicted(instance, guess)));

  test('takes at most 8 queries a platform in 10 rounds, and 6 with a gap of 0.1%', () => {
    const { queries, rounds } = cost(instances);
    expect(queries).toBeLessThanOrEqual(8);
    expect(rounds).toBeLessThanOrEqual(10);
    expect(cost(instances, { gap: 0.001 }).queries).toBeLessThanOrEqual(6);
  });

  test('takes at most 6.5 with a prediction that is off by up to 8', () => {
    expect(guessed((level) => level + 16 * rng() - 8).queries).toBeLessThanOrEqual(6.5);
  });

  test('takes at most half as many again with a useless prediction', () => {
    expect(guessed(() => 1000 * rng()).queries).toBeLessThanOrEqual(1.5 * cost(instances).queries);
  });

  test('charges a prediction that is far off mostly to its own platform', () => {
    const { byPlatform } = guessed((level, index) => (index === 0 ? (level + 500) % 1000 : level));
    const others = mean([1, 2, 3, 4, 5, 6, 7, 8, 9].map(byPlatform));
    expect(others).toBeLessThanOrEqual(6.5);
    expect(others).toBeLessThan(byPlatform(0) - 2);
  });
});

test('guided takes at most 12 queries on heavy-tailed steps, and 7.5 with a gap of 0.1%', () => {
  const instances = sample(heavyTailed);
  expect(cost(instances).queries).toBeLessThanOrEqual(12);
  expect(cost(instances, { gap: 0.001 }).queries).toBeLessThanOrEqual(7.5);
});

test('guided takes at most 6.5 on heavy-tailed steps with a prediction that is off by up to 8', () => {
  const rng = seeded(1);
  // The counts vary too much here for a mean of 20.
  const instances = Array.from({ length: 150 }, (_, index) =>
    predicted(generate(heavyTailed, 10, 1000, 500 + index), (level) => level + 16 * rng() - 8),
  );
  expect(cost(instances).queries).toBeLessThanOrEqual(6.5);
});

test.each([
  [1, 1000],
  [2, 1000],
  [3, 100],
  [10, 100],
])('a useless prediction costs at most half as many again on %i × %i', (platforms, levels) => {
  const rng = seeded(1);
  const instances = Array.from({ length: 120 / platforms }, (_, index) =>
    generate(smooth, platforms, levels, 500 + index),
  );
  const useless = instances.map((instance) => predicted(instance, () => levels * rng()));
  expect(cost(useless).queries).toBeLessThanOrEqual(1.5 * cost(instances).queries);
});

test('guided does not creep where the optimum is in the steep foot of the ladders', () => {
  const instances = sample(smooth).map((i) => ({ ...i, budget: i.budget / 1e4 }));
  const { queries, rounds } = cost(instances);
  expect(queries).toBeLessThanOrEqual(8);
  expect(rounds).toBeLessThanOrEqual(10);
});

test.each([1e5, 1e9])(
  'guided takes at most 12 queries on smooth ladders of %i levels',
  (levels) => {
    const instances = sample(smooth, levels);
    expect(cost(instances).queries).toBeLessThanOrEqual(12);
    expect(cost(instances, { gap: 0.001 }).queries).toBeLessThanOrEqual(6);
  },
);

test('guided does not creep along the straight stretches of capped platforms', () => {
  const levels = 1_000_000;
  for (let seed = 0; seed < 100; seed++) {
    const rng = seeded(seed);
    const curves = [0, 1, 2].map(() => {
      const [kink, steep, drop, power] = [rng() ** 3, 100 ** rng(), 1e-4 ** rng(), 1 + 3 * rng()];
      const at = (level) => {
        const cost = (level / levels) ** power;
        const before = Math.min(cost, kink ** power);
        return { cost, value: steep * (before + drop * (cost - before)) };
      };
      return { levels, at };
    });
    const instance = {
      curves,
      budget: 3 * rng() ** 3,
      platforms: curves.map(() => ({ maxSpend: 9 })),
    };
    expect(play(instance, { maxQueries: 3 * 60 }).solution.status).toBe('optimal');
  }
});

test.each(Object.keys(ASKINGS))('guided takes at most 9 queries to answer for %s', (name) => {
  const instances = sample(smooth).map((instance) =>
    ASKINGS[name](instance, play(instance).solution),
  );
  expect(cost(instances).queries).toBeLessThanOrEqual(9);
});

test('each what-if budget adds at most 4', () => {
  expect(queriesPerWhatIf(sample(smooth))).toBeLessThanOrEqual(4);
});
