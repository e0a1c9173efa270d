import type { Model } from './model/model';
import { withinRadius } from './near-predictions';
import { nextLevel } from './levels/next-level';
import type { Residual } from './residual';
import { splitRuns } from './levels/split-runs';
import { NEXT_LEVEL, PRICE } from './tuning';

/** How a platform's model responds to a price. */
export interface Response {
  /** The best level. */
  readonly level: number;
  /** How far that is from the nearest measured level; at least 1. */
  readonly move: number;
  /** How the best level and its cost change with the logarithm of the price. */
  readonly levelRate: number;
  readonly costRate: number;
}

/** A platform that may be asked in this round. */
export interface Proposal extends Residual {
  readonly price: number;
  /** Absent without a model. */
  readonly response: Response | undefined;
  /** Whether its prediction seems near the best level. */
  readonly isNear: boolean;
}

export function responseOf(model: Model, price: number): Response {
  const low = price / PRICE.step;
  const high = price * PRICE.step;
  const from = model.levelAt(low);
  const level = model.levelAt(price);
  const to = model.levelAt(high);
  const cost = price * (model.roughValue(to) - model.roughValue(from));
  const span = Math.log(high / low);
  return {
    level,
    move: Math.max(model.distanceToMeasured(level), 1),
    levelRate: (to - from) / span,
    costRate: Math.max(cost, 0) / span,
  };
}

/** What to ask on a platform that may lose `allowance` of surplus. */
export function levelsToAsk(proposal: Proposal, allowance: number, searches: number): number[] {
  const { survey, price, response, isNear } = proposal;
  if (!response) return splitRuns(proposal, price);
  const level = isNear ? withinRadius(survey, response.level) : response.level;
  const spacing = spacingFor(response, price, allowance);
  return [nextLevel(proposal, { level, spacing, searches }, price)];
}

/** How far from the best level a platform can be and lose only a part of its allowance. */
function spacingFor({ levelRate, costRate }: Response, price: number, allowance: number): number {
  if (costRate === 0) return 1;
  const loss = NEXT_LEVEL.spacingShare * allowance;
  return Math.max(levelRate * Math.sqrt((2 * loss * price) / costRate), 1);
}
