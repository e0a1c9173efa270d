import type { Curve, Family } from './families';
import { play } from './play';
import type { Instance } from './play';
import { between, seeded } from './random';

/** How many levels of each curve the choice of a target looks at. */
const SAMPLED_LEVELS = 20;

/**
 * A generated problem with both constraints. The budget is 10% to 60% of what the top levels cost,
 * and the target is within 15% of the return which that budget buys, so either may be the one that binds.
 */
export function generate(
  family: Family,
  platforms: number,
  levels: number,
  seed: number,
): Instance {
  const rng = seeded(seed);
  const curves = Array.from({ length: platforms }, () => family(levels, rng));
  const budget = between(rng, 0.1, 0.6) * curves.reduce((sum, c) => sum + c.at(c.levels).cost, 0);
  const { cost, value } = play(
    { curves: curves.map(sampled), budget },
    { algorithm: 'exhaustive' },
  ).solution;
  return { curves, budget, targetRoas: (value / cost) * between(rng, 0.85, 1.15) };
}

function sampled(curve: Curve): Curve {
  const levels = Math.min(curve.levels, SAMPLED_LEVELS);
  return { levels, at: (level) => curve.at(Math.round((level * curve.levels) / levels)) };
}
