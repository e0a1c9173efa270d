import { heavyTailed, lumpy, smooth, tabulated } from '../../bench/families';
import { generate } from '../../bench/instances';
import { play } from '../../bench/play';
import { seeded } from '../../bench/random';
import { ALGORITHMS } from '../../src/solver/problem';
import { curveOf, pair } from './arbitraries';
import { expectClose, expectSound } from './checks';

const exact = (instance) => play(instance, { algorithm: 'exhaustive' }).solution.value;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const curveFrom = (levels, at) => tabulated(Array.from({ length: levels + 1 }, (_, l) => at(l)));

function distorted(instance, distort) {
  const curves = instance.curves.map((curve) =>
    curveFrom(curve.levels, (level) => ({
      cost: distort(curve.at(level).cost),
      value: distort(curve.at(level).value),
    })),
  );
  return { ...instance, curves };
}

describe('an S-curve that is declared concave', () => {
  const s = curveFrom(200, (l) => ({ cost: l / 20, value: (30 * l ** 4) / (l ** 4 + 140 ** 4) }));
  const instance = { curves: [pair[0], s], budget: 6 };

  test('is taken as monotone by guided, which warns with the levels of the dent', () => {
    const { solution, calls } = play(instance);
    expect(solution.status).toBe('optimal');
    expectClose(solution.value, exact(instance));
    expect(calls[1]).toBeLessThan(100);

    const [{ code, platformId, levels, message }] = solution.warnings;
    expect({ code, platformId }).toEqual({ code: 'not-concave', platformId: 'p1' });
    const [from, dent, to] = levels.map(s.at);
    const share = (dent.cost - from.cost) / (to.cost - from.cost);
    expect(dent.value).toBeLessThan(from.value + share * (to.value - from.value));
    expect(message).toContain(`level ${levels[1]}`);
  });

  test.each(['bisect', 'median-of-medians', 'branch-out'])('is uncertified by %s', (algorithm) => {
    const { solution } = play(instance, { algorithm });
    expect(solution.status).toBe('uncertified');
    expect(codesOf(solution)).toEqual(['not-concave']);
    expectSound(instance, solution);
  });
});

test('lumpy monotone platforms are solved exactly from a tenth of their levels', () => {
  for (const seed of [1, 2, 3]) {
    const base = generate(lumpy, 6, 400, seed);
    const instance = { ...base, platforms: base.curves.map(() => ({ shape: 'monotone' })) };
    const { solution, queries } = play(instance);
    expect(solution).toMatchObject({ status: 'optimal', warnings: [] });
    expectClose(solution.value, exact(instance));
    expect(queries).toBeLessThan(6 * 40);
  }
});

test.each(['concave', 'monotone'])('noisy %s platforms end promptly, uncertified', (shape) => {
  for (const seed of [1, 2, 3, 4, 5]) {
    const rng = seeded(seed);
    const base = distorted(generate(smooth, 10, 2000, seed), (x) => x * (0.95 + 0.1 * rng()));
    const instance = { ...base, platforms: base.curves.map(() => ({ shape })) };
    const { solution, queries, rounds } = play(instance);
    expect(solution).toMatchObject({ status: 'uncertified', upperBound: undefined });
    expect(codesOf(solution)).toContain('not-monotone');
    expectSound(instance, solution);
    expect(solution.value).toBeGreaterThan(0.8 * exact(instance));
    expect(queries).toBeLessThan(10 * 25);
    expect(rounds).toBeLessThan(25);
  }
});

describe.each([
  ['float32', Math.fround],
  ['cents', (amount) => Math.round(amount * 100) / 100],
])('answers rounded to %s', (_, round) => {
  test.each(ALGORITHMS)('are no dent to %s', (algorithm) => {
    for (const [family, unit] of [
      [smooth, 10],
      [heavyTailed, 1000],
    ]) {
      for (const seed of [1, 2, 3]) {
        const base = generate(family, 4, 1000, seed);
        const instance = { ...distorted(base, (x) => round(x * unit)), budget: base.budget * unit };
        const { solution, queries } = play(instance, { algorithm });
        expect(solution).toMatchObject({ status: 'optimal', warnings: [] });
        expectClose(solution.value, exact(instance), 1e-6);
        if (algorithm === 'guided') expect(queries).toBeLessThan(4 * 16);
      }
    }
  });
});

test('a dent of a thousandth is real', () => {
  const curves = [curveOf([100, 100], [200, 199.8], [300, 300])];
  const { solution } = play({ curves, budget: 250 }, { algorithm: 'exhaustive' });
  expect(solution.warnings).toMatchObject([{ code: 'not-concave', levels: [1, 2, 3] }]);
  expect(solution).toMatchObject({ status: 'optimal', value: 250 });
});
