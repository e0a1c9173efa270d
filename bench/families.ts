/** Generated landscapes. All are concave unless their comment says otherwise. */
import { between, logBetween, pareto } from './random';
import type { Rng } from './random';

export interface Outcome {
  readonly cost: number;
  readonly value: number;
}

/** A platform as its connector sees it: the outcome at each level from 0 to `levels`. */
export interface Curve {
  readonly levels: number;
  readonly at: (level: number) => Outcome;
}

export type Family = (levels: number, rng: Rng) => Curve;

/**
 * Second-price auctions with log-normal prices, on an evenly spaced ladder of bids. It is a
 * formula, so any number of levels takes no memory.
 */
export function smooth(levels: number, rng: Rng): Curve {
  const impressions = logBetween(rng, 2e4, 5e5);
  const medianPrice = logBetween(rng, 0.5, 2);
  const sigma = between(rng, 0.5, 1.2);
  const worth = medianPrice * between(rng, 1.5, 4);
  const topBid = medianPrice * between(rng, 4, 8);
  const meanPrice = medianPrice * Math.exp(sigma ** 2 / 2);
  return {
    levels,
    at(level) {
      if (level === 0) return { cost: 0, value: 0 };
      const z = Math.log((topBid * level) / levels / medianPrice) / sigma;
      return {
        cost: impressions * meanPrice * normalCdf(z - sigma),
        value: impressions * worth * normalCdf(z),
      };
    },
  };
}

/** Steps of random size, at random marginal costs that span a factor of 55, cheapest first. */
export function randomSteps(levels: number, rng: Rng): Curve {
  return stepped(randomCosts(levels, rng), rng, () => between(rng, 0.1, 1.1));
}

/**
 * Both a step's size and its rise in marginal cost are Pareto with infinite variance, so a few
 * steps dwarf the rest.
 */
export function heavyTailed(levels: number, rng: Rng): Curve {
  let total = 0;
  const marginalCosts = new Float64Array(levels).map(() => (total += pareto(rng, 1.1)));
  const shares = marginalCosts.map((marginalCost) => marginalCost / total);
  return stepped(shares, rng, () => pareto(rng, 1.1));
}

/** As random steps, but four steps in five change nothing. */
export function flatSteps(levels: number, rng: Rng): Curve {
  return stepped(randomCosts(levels, rng), rng, () => (rng() < 0.8 ? 0 : between(rng, 0.1, 1.1)));
}

/** Monotone, not concave: the cost of random steps, with value that comes in rare whole lumps. */
export function lumpy(levels: number, rng: Rng): Curve {
  const expected = randomSteps(levels, rng);
  const lump = expected.at(levels).value / between(rng, 50, 200);
  const outcomes = [expected.at(0)];
  let value = 0;
  let nextLumpAt = -Math.log(1 - rng()) * lump;
  for (let level = 1; level <= levels; level++) {
    for (; nextLumpAt < expected.at(level).value; nextLumpAt -= Math.log(1 - rng()) * lump) {
      value += lump;
    }
    outcomes.push({ cost: expected.at(level).cost, value });
  }
  return tabulated(outcomes);
}

/** Not concave: a Hill curve of evenly spaced spends, with a foot that is convex to some degree. */
export function sCurve(levels: number, rng: Rng): Curve {
  return hill(levels, rng, between(rng, 1.2, 4));
}

/** A Hill curve with diminishing returns from the start. */
export function saturating(levels: number, rng: Rng): Curve {
  return hill(levels, rng, between(rng, 0.6, 1));
}

/** `outcomes` starts with level 0. */
export function tabulated(outcomes: readonly Outcome[]): Curve {
  return { levels: outcomes.length - 1, at: (level) => outcomes[level] };
}

/** Works each level out once, so that a timed run spends little in its connectors. */
export function remembering({ levels, at }: Curve): Curve {
  const known = new Map<number, Outcome>();
  return {
    levels,
    at(level) {
      const outcome = known.get(level) ?? at(level);
      known.set(level, outcome);
      return outcome;
    },
  };
}

function hill(levels: number, rng: Rng, shape: number): Curve {
  const topCost = logBetween(rng, 5e3, 2e4);
  const half = levels * logBetween(rng, 0.05, 0.7);
  const most = topCost * between(rng, 1, 4);
  return {
    levels,
    at: (level) => ({
      cost: (topCost * level) / levels,
      value: most / (1 + (half / level) ** shape),
    }),
  };
}

function randomCosts(levels: number, rng: Rng): Float64Array {
  return new Float64Array(levels).map(() => Math.exp(-4 * rng())).sort();
}

function stepped(marginalCosts: Float64Array, rng: Rng, size: () => number): Curve {
  const volume = logBetween(rng, 0.5, 2);
  const price = logBetween(rng, 0.5, 2);
  const levels = marginalCosts.length;
  const costs = new Float64Array(levels + 1);
  const values = new Float64Array(levels + 1);
  marginalCosts.forEach((marginalCost, below) => {
    const added = volume * size();
    costs[below + 1] = costs[below] + added * marginalCost * price;
    values[below + 1] = values[below] + added;
  });
  return { levels, at: (level) => ({ cost: costs[level], value: values[level] }) };
}

/** To the precision of doubles in both tails, or the curve's second differences would be noise. */
function normalCdf(z: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  const distance = Math.abs(z);
  if (distance < 2) {
    let sum = 0;
    for (let term = z, odd = 3; sum + term !== sum; term *= (z * z) / odd, odd += 2) sum += term;
    return 0.5 + density * sum;
  }
  let fraction = distance;
  for (let depth = 120; depth > 0; depth--) fraction = distance + depth / fraction;
  return z < 0 ? density / fraction : 1 - density / fraction;
}
