import { PROOF_TOLERANCE } from '../../assessment';
import type { Ladder } from '../../ladder';
import type { Measurements } from '../../measurements';
import { mapLadders } from '../search';
import type { Ask, Search } from '../search';
import { demandOf } from './demand';
import { doubtAt, restingRun } from './doubt';
import type { Doubt } from './doubt';
import type { Model } from './model';
import { nextLevel } from './next-level';
import { bindingPrice } from './price';
import { splitRuns } from './split-runs';
import { forecastOf, withoutNegligible, withoutPremature } from './triage';
import type { Forecast } from './triage';
import { withinReach } from './trust';

/** The part of its allowance that a platform may lose by being coarsely measured. */
const SPACING_SHARE = 0.3;

/** Each platform's model, in order of rank; one that is not concave has none. */
export type Models = readonly (Model | undefined)[];

/** The queries of one round, once every platform has a measurement. */
export function* modelledRound(
  measurements: Measurements,
  models: Models,
  trusted: ReadonlySet<Ladder>,
): Search<Ask[]> {
  const { ladders, limits, gap, assessment } = measurements;
  const { price, doubts } = yield* doubtsNear(
    measurements,
    yield* likelyPrice(measurements, models),
  );

  // Where the target binds, a gain in surplus also pays for dearer steps, and so counts for more.
  const isOnTarget = assessment.plan?.binding === 'target';
  const leverage = isOnTarget ? Math.max(1 - 1 / (price * limits.roas), 0) : 1;
  const allowance = Math.max(gap, PROOF_TOLERANCE) * (assessment.value ?? 0) * leverage;
  const forecasts = yield* mapLadders(
    ladders,
    (_, rank) => models[rank] && forecastOf(models[rank], price),
  );

  const asks: Ask[] = [];
  for (const doubt of withoutPremature(withoutNegligible(doubts, allowance), forecasts, trusted)) {
    const { ladder } = doubt;
    const forecast = forecasts[ladder.rank];
    if (forecast) {
      const spacing = spacingFor(allowance / ladders.length, forecast, price);
      const level = trusted.has(ladder) ? withinReach(ladder, forecast.level) : forecast.level;
      asks.push({ ladder, level: nextLevel(doubt, { level, spacing }, price) });
    } else {
      for (const level of splitRuns(doubt, price)) asks.push({ ladder, level });
    }
  }
  return asks;
}

/** The models' price; without any model, the mean of the plan's and the bound's. */
function* likelyPrice(
  { ladders, limits, assessment, mostLevels }: Measurements,
  models: Models,
): Search<number> {
  const planPrice = 1 / (assessment.plan?.margin ?? 0);
  const mean = Math.sqrt(planPrice) * Math.sqrt(1 / (assessment.bound?.margin ?? 0));
  if (mean < Infinity && models.every((model) => !model)) return mean;
  const demands = models.map((model, rank) => model ?? demandOf(ladders[rank].survey.measured));
  const guess = mean < Infinity ? mean : planPrice;
  const { low, high } = yield* bindingPrice(demands, limits, guess, mostLevels);
  // Near the end the plan's own margin is the price, exactly.
  return planPrice >= low && planPrice <= high ? planPrice : (low + high) / 2 || 1;
}

/** The doubts at a price; if there are none, the price is wrong, and the bound shows where to look. */
function* doubtsNear(
  { ladders, assessment: { bound } }: Measurements,
  guess: number,
): Search<{ price: number; doubts: Doubt[] }> {
  const doubts = (yield* mapLadders(ladders, (l) => doubtAt(l, guess))).filter(
    (d) => d !== undefined,
  );
  if (doubts.length > 0 || !bound) return { price: guess, doubts };
  const price = bound.margin > 0 ? 1 / bound.margin : guess;
  return {
    price,
    doubts: ladders.flatMap((ladder): Doubt[] => {
      const run = restingRun(ladder, bound.spends[ladder.rank]);
      return run ? [doubtAt(ladder, price) ?? { ladder, run, surplus: Infinity, excess: 0 }] : [];
    }),
  };
}

/** How far from the best level a platform can be and lose only a part of `allowance`. */
function spacingFor(allowance: number, { levelRate, costRate }: Forecast, price: number): number {
  if (costRate === 0) return 1;
  return Math.max(levelRate * Math.sqrt((2 * SPACING_SHARE * allowance * price) / costRate), 1);
}
