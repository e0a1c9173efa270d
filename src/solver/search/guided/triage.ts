/** Which of the platforms in doubt are worth a query in this round. */
import type { Ladder } from '../../ladder';
import type { Doubt } from './doubt';
import type { Model } from './model';

/** The change of price, either way, over which a platform's response to it is judged. */
const PRICE_STEP = 1.1;

/** The part of the allowed gap that may be left to platforms that are not asked. */
const NEGLIGIBLE_SHARE = 0.7;
/** A move waits if it is below this share of what the doubt in the price could make it. */
const PREMATURE_SHARE = 0.3;
/** The same near a trusted prediction, where a move is more likely due to the price than to need. */
const TRUSTED_PREMATURE_SHARE = 1;
/** Trusted predictions wait for a platform that is farther than this from any measured level. */
const ASTRAY_LEVELS = 30;

/** What a platform's model says at a price. */
export interface Forecast {
  /** The best level. */
  readonly level: number;
  /** How far that is from the nearest measured level; at least 1. */
  readonly move: number;
  /** How the best level and its cost change with the logarithm of the price. */
  readonly levelRate: number;
  readonly costRate: number;
}

export function forecastOf(model: Model, price: number): Forecast {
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

/** Leaves out the smallest doubts, as many as fit well within `allowance` together, but never all. */
export function withoutNegligible(doubts: readonly Doubt[], allowance: number): readonly Doubt[] {
  let spare = allowance * NEGLIGIBLE_SHARE;
  const small = doubts.filter(({ excess }) => excess <= spare).sort((a, b) => a.excess - b.excess);
  if (small.length === 0) return doubts;
  const fitting = small.filter(({ excess }) => (spare -= excess) >= 0);
  const negligible = new Set(fitting.slice(0, doubts.length - 1));
  return doubts.filter((doubt) => !negligible.has(doubt));
}

/**
 * Leaves out the platforms that know their own level better than the price is known. Until those
 * that are far from any measurement come closer, queries on the others would chase a moving price.
 * `forecasts` are in order of rank.
 */
export function withoutPremature(
  doubts: readonly Doubt[],
  forecasts: readonly (Forecast | undefined)[],
  trusted: ReadonlySet<Ladder>,
): readonly Doubt[] {
  let variance = 0;
  let isAnyAstray = false;
  const trusts = (ladder: Ladder): boolean => trusted.size > 0 && trusted.has(ladder);
  for (const { ladder } of doubts) {
    const forecast = forecasts[ladder.rank];
    if (!forecast) continue;
    const { move, costRate, levelRate } = forecast;
    if (levelRate) variance += ((move * costRate) / levelRate) ** 2;
    isAnyAstray ||= move > ASTRAY_LEVELS && !trusts(ladder);
  }
  const priceError =
    Math.sqrt(variance) / forecasts.reduce((sum, f) => sum + (f?.costRate ?? 0), 0);
  const ready = doubts.filter(({ ladder }) => {
    const forecast = forecasts[ladder.rank];
    const isTrusted = trusts(ladder);
    if (isTrusted && isAnyAstray) return false;
    const share = isTrusted ? TRUSTED_PREMATURE_SHARE : PREMATURE_SHARE;
    return !(forecast && forecast.move < share * priceError * forecast.levelRate);
  });
  return ready.length > 0 ? ready : doubts;
}
