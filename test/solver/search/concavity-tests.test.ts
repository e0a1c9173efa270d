import { randomSteps, smooth } from '../../../bench/families';
import { generate } from '../../../bench/instances';
import { play } from '../../../bench/play';
import { addedQueries, hillMix, isFalselyOptimal, STARTS } from '../../../bench/searches/shapes';

const curveOf = (value) => ({ levels: 100, at: (l) => ({ cost: 100 * l, value: value(l) }) });
const curves = [
  curveOf((l) => (30000 * l) / (l + 20)),
  curveOf((l) => 20000 / (1 + (40 / l) ** 3)),
];
const platforms = play({ curves, budget: 2000, undeclared: true }).solution.allocations.map(
  ({ level }) => ({ prediction: level }),
);
const warm = { curves, budget: 8000, platforms, undeclared: true };

test("a small budget's plan does not hide an S-curve from a larger budget", () => {
  const { status, value, assumedConcave } = play(warm).solution;
  expect([status, Math.round(value), assumedConcave]).toEqual(['optimal', 31246, ['p0']]);
});

test('a declared concavity is believed, and the solution says that it was', () => {
  const { value, assumedConcave } = play({ ...warm, undeclared: false }).solution;
  expect([Math.round(value), assumedConcave]).toEqual([24000, ['p0', 'p1']]);
});

test('a search that is cut short of its tests claims no proof', () => {
  const maxQueries = play({ ...warm, undeclared: false }).queries;
  expect(play(warm, { maxQueries }).solution).toMatchObject({
    status: 'stopped',
    stopReason: 'query-limit',
  });
});

test.each(['bisect', 'median-of-medians', 'branch-out'])('%s tests nothing', (algorithm) => {
  expect(play(warm, { algorithm }).calls).toEqual(
    play({ ...warm, undeclared: false }, { algorithm }).calls,
  );
});

describe.each(Object.keys(STARTS))('from %s', (name) => {
  const seeds = (count) => Array.from({ length: count }, (_, index) => 500 + index);

  test('at most 2 of 200 mixes of S-curves are called optimal and are over 1% short', () => {
    const wrong = seeds(200).map(hillMix).map(STARTS[name]).filter(isFalselyOptimal);
    expect(wrong.length).toBeLessThanOrEqual(2);
  });

  test.each([smooth, randomSteps])('the tests add little on concave curves', (family) => {
    const instances = seeds(10).map((seed) => STARTS[name](generate(family, 10, 1000, seed)));
    expect(addedQueries(instances)).toBeLessThanOrEqual(name === 'no prediction' ? 0 : 1.5);
  });
});
