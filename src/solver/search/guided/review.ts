import type { Ladder } from '../../measured/ladder';
import type { Doubt } from './doubt';
import type { Model, Models } from './model';
import { nextLevel } from './next-level';
import { splitRuns } from './split-runs';
import { withinReach } from './trust';

/** The change of price, either way, over which a platform's response to it is judged. */
const PRICE_STEP = 1.1;
/** The part of its allowance that a platform may lose by being coarsely measured. */
const SPACING_SHARE = 0.3;

/** What a platform's model says at a price. */
interface Forecast {
  /** The best level. */
  readonly level: number;
  /** How far that is from the nearest measured level; at least 1. */
  readonly move: number;
  /** How the best level and its cost change with the logarithm of the price. */
  readonly levelRate: number;
  readonly costRate: number;
}

/** What to ask on a platform in doubt, if it is worth a query. */
export interface Proposal extends Pick<Doubt, 'ladder' | 'excess'> {
  readonly levels: readonly number[];
  readonly forecast: Forecast | undefined;
}

/**
 * What the platforms would be asked at a price. Each one's levels are chosen at once, while it is in
 * the cache: that costs a large problem less than coming back to those that are worth a query.
 */
export class Review {
  readonly proposals: Proposal[] = [];
  /** That of all forecasts together. */
  costRate = 0;

  /** `allowance` is the surplus that all platforms together may lose. */
  constructor(
    private readonly models: Models,
    private readonly trusted: ReadonlySet<Ladder>,
    readonly price: number,
    readonly allowance: number,
  ) {}

  add(ladder: Ladder, doubt: Doubt | undefined): void {
    const model = this.models[ladder.rank];
    const forecast = model && forecastOf(model, this.price);
    this.costRate += forecast?.costRate ?? 0;
    if (!doubt) return;
    const levels = forecast ? [this.levelFor(doubt, forecast)] : splitRuns(doubt, this.price);
    this.proposals.push({ ladder, excess: doubt.excess, levels, forecast });
  }

  private levelFor(doubt: Doubt, forecast: Forecast): number {
    const { ladder } = doubt;
    const level = this.trusted.has(ladder) ? withinReach(ladder, forecast.level) : forecast.level;
    return nextLevel(doubt, { level, spacing: this.spacingFor(forecast) }, this.price);
  }

  /** How far from the best level a platform can be and lose only a part of its allowance. */
  private spacingFor({ levelRate, costRate }: Forecast): number {
    if (costRate === 0) return 1;
    const loss = SPACING_SHARE * (this.allowance / this.models.length);
    return Math.max(levelRate * Math.sqrt((2 * loss * this.price) / costRate), 1);
  }
}

function forecastOf(model: Model, price: number): Forecast {
  const low = price / PRICE_STEP;
  const high = price * PRICE_STEP;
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
