import { ALGORITHMS } from '../../src/solver/problem';
import type { Options, Platform } from '../../src/solver';
import { flatSteps, heavyTailed, lumpy, randomSteps, smooth, type Curve } from '../families';
import { generate } from '../instances';
import type { Instance } from '../play';
import { between, seeded, type Rng } from '../random';

const CONCAVE = [smooth, randomSteps, heavyTailed, flatSteps];

/** Problems of every algorithm and shape, with and without bounds, targets, predictions and marginals. */
export function seededProblem(seed: number): { instance: Instance; options: Options } {
  const rng = seeded(-seed);
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(rng() * items.length)];
  const algorithm = pick('guided', 'guided', ...ALGORITHMS);
  const takesAll = algorithm === 'guided' || algorithm === 'exhaustive';
  const family = pick(...CONCAVE, lumpy);
  const levels = pick(1, 3, 20, 100, algorithm === 'exhaustive' ? 200 : 1000);
  const { curves, budget, ...drawn } = generate(family, pick(1, 2, 5, 12), levels, seed);
  const targetRoas = drawn.targetRoas || 1; // A short ladder may buy nothing.

  // A lumpy curve that is declared concave shows what a search does when it finds a dent.
  const shape = takesAll && rng() < (family === lumpy ? 0.7 : 0.1) ? 'monotone' : 'concave';
  const predictedShare = pick(0, 0, 0.5, 1, 1);
  const boundedShare = takesAll ? pick(0, 0, 0.5) : 0;
  const platforms = curves.map((curve): Partial<Platform> => ({
    shape,
    prediction: rng() < predictedShare ? between(rng, 0, levels) : undefined,
    ...(rng() < boundedShare ? spendBounds(curve, rng) : {}),
  }));
  const limits = pick<Partial<Instance>>(
    { budget },
    { targetRoas },
    { budget, targetRoas },
    { budget, targetCpa: 1 / targetRoas },
  );
  return {
    instance: { curves, platforms, withMarginals: rng() < 0.3, ...limits },
    options: { algorithm, gap: pick(0, 0, 0.001, 0.02), maxQueries: rng() < 0.1 ? 15 : undefined },
  };
}

function spendBounds(curve: Curve, rng: Rng): Partial<Platform> {
  const { cost } = curve.at(curve.levels);
  const minSpend = rng() ** 3 * cost;
  return { minSpend, maxSpend: rng() < 0.5 ? minSpend + rng() * cost : undefined };
}
