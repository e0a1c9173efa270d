import { PROOF_TOLERANCE } from '../../proof/assessment';
import type { Ladder } from '../../measured/ladder';
import type { Measurements } from '../../measured/measurements';
import { mapLadders } from '../search';
import type { Ask, Search } from '../search';
import { demandOf } from './demand';
import { doubtAt, doubtUnder } from './doubt';
import type { Models } from './model';
import { bindingPrice } from './price';
import { Review } from './review';
import { withoutNegligible, withoutPremature } from './triage';

/** The queries of one round, once every platform has a measurement. */
export function* modelledRound(
  measurements: Measurements,
  models: Models,
  trusted: ReadonlySet<Ladder>,
): Search<Ask[]> {
  const { ladders, limits, gap, assessment } = measurements;
  const { plan, bound, value = 0 } = assessment;
  const reviewAt = (price: number): Review => {
    // Where the target binds, a gain in surplus also pays for dearer steps, and so counts for more.
    const leverage = plan?.binding === 'target' ? Math.max(1 - 1 / (price * limits.roas), 0) : 1;
    return new Review(models, trusted, price, Math.max(gap, PROOF_TOLERANCE) * value * leverage);
  };

  let review = reviewAt(yield* likelyPrice(measurements, models));
  yield* mapLadders(ladders, (ladder) => review.add(ladder, doubtAt(ladder, review.price)));
  if (review.proposals.length === 0 && bound) {
    // Without any doubt the price is wrong, and the bound shows where to look.
    review = reviewAt(bound.margin > 0 ? 1 / bound.margin : review.price);
    yield* mapLadders(ladders, (ladder) =>
      review.add(ladder, doubtUnder(ladder, review.price, bound.spends[ladder.rank])),
    );
  }

  const worthwhile = withoutNegligible(review.proposals, review.allowance);
  const asks: Ask[] = [];
  for (const { ladder, levels } of withoutPremature(worthwhile, review.costRate, trusted)) {
    for (const level of levels) asks.push({ ladder, level });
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
