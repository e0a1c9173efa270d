/** Families of platforms. None is the shape that `steer` fits. */
import type { Control } from '../../src/solver';
import type { Outcome as Point } from '../../src/solver/plan/limits';
import { between, logBetween, type Rng } from '../random';

export interface Curve {
  readonly control: Control;
  readonly minSetting: number;
  readonly maxSetting: number;
  /** A mean day, when the market has `demand` times its usual traffic. */
  readonly at: (setting: number, demand: number) => Point;
}

export type Family = (rng: Rng) => Curve;

/** Second-price auctions against an exponentially distributed rival bid. */
export const exponentialAuctions: Family = (rng) => {
  const [rival, traffic, worth] = [
    logBetween(rng, 0.5, 2),
    logBetween(rng, 200, 3000),
    logBetween(rng, 2, 5),
  ];
  return {
    control: 'bid',
    minSetting: rival / 20,
    maxSetting: rival * 6,
    at: (bid, demand) => {
      const lost = Math.exp(-bid / rival);
      return {
        cost: demand * traffic * (rival - (rival + bid) * lost),
        value: demand * traffic * worth * (1 - lost),
      };
    },
  };
};

/** A platform that delivers its target ROAS, on a value that is a power of cost. */
export const powerTargets: Family = (rng) => {
  const [power, size, roas] = [
    between(rng, 0.35, 0.75),
    logBetween(rng, 100, 1500),
    logBetween(rng, 2.5, 6),
  ];
  return {
    control: 'target-roas',
    minSetting: roas / 2.5,
    maxSetting: roas * 4,
    at: (target, demand) => {
      const cost = demand * size * (roas / target) ** (1 / (1 - power));
      return { cost, value: cost * target };
    },
  };
};

/** A daily budget on a logarithmic value. One platform in three has only so much to sell. */
export const logBudgets: Family = (rng) => {
  const [size, first] = [logBetween(rng, 60, 800), logBetween(rng, 4, 12)];
  const stock = rng() < 1 / 3 ? size * between(rng, 0.5, 2) : Infinity;
  return budgeted(size, (spend) => first * size * Math.log1p(spend / size), stock);
};

/** A daily budget on a Gompertz curve, which is S-shaped. */
export const gompertzBudgets: Family = (rng) => {
  const [size, delay, top] = [
    logBetween(rng, 150, 1200),
    between(rng, 1, 3),
    logBetween(rng, 6, 14),
  ];
  return budgeted(
    size,
    (spend) => top * size * (Math.exp(-delay * Math.exp(-spend / size)) - Math.exp(-delay)),
    Infinity,
  );
};

export const mixed: Family = (rng) =>
  [exponentialAuctions, powerTargets, logBudgets, gompertzBudgets][Math.floor(4 * rng())](rng);

function budgeted(size: number, valueOf: (spend: number) => number, stock: number): Curve {
  return {
    control: 'budget',
    minSetting: size / 20,
    maxSetting: size * 15,
    at: (budget, demand) => {
      const spend = Math.min(budget / demand, stock);
      return { cost: demand * spend, value: demand * valueOf(spend) };
    },
  };
}
