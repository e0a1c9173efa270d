import type { Ladder } from '../../measured/ladder';
import { PROOF_TOLERANCE, type Assessment } from '../../proof/assessment';
import type { Question } from '../../proof/question';
import type { Survey } from '../../proof/survey';
import { mapWithPauses, type Ask, type Search } from '../search';
import type { Models } from './model/model';
import { demandOf } from './price/demand';
import { bindingPrice } from './price/price';
import { levelsToAsk, responseOf, type Proposal } from './proposal';
import { residualAt, residualUnder, type Residual } from './residual';
import { withoutNegligible, withoutPremature } from './selection';

/** What a round goes by. Answers that come while it is being chosen do not change it. */
export interface Situation extends Pick<Question, 'limits' | 'gap'> {
  readonly assessment: Assessment;
  readonly models: Models;
  /** The platforms whose predictions seem near. */
  readonly near: ReadonlySet<Ladder>;
}

/** The queries of one round, once every platform has a measurement. */
export function* modelledRound(situation: Situation): Search<Ask[]> {
  const { bound } = situation.assessment;
  const price = yield* likelyPrice(situation);
  const asks = yield* asksAt(situation, price, residualAt);
  if (asks.length > 0 || !bound) return asks;
  // Without any residual the price is wrong, and the bound shows where to look.
  return yield* asksAt(situation, bound.margin > 0 ? 1 / bound.margin : price, (survey, price) =>
    residualUnder(survey, price, bound.spends[survey.ladder.rank]),
  );
}

function* asksAt(
  situation: Situation,
  price: number,
  residualOf: (survey: Survey, price: number) => Residual | undefined,
): Search<Ask[]> {
  const { assessment, models, near } = situation;
  const responses = yield* mapWithPauses(models, (model) => model && responseOf(model, price));
  const costRate = responses.reduce((sum, response) => sum + (response?.costRate ?? 0), 0);
  const proposals = yield* mapWithPauses(assessment.surveys, (survey): Proposal | undefined => {
    const { ladder } = survey;
    const residual = residualOf(survey, price);
    const response = responses[ladder.rank];
    return residual && { price, response, isNear: near.has(ladder), ...residual };
  });

  const allowance = allowanceAt(situation, price);
  const unsettled = proposals.filter((proposal) => proposal !== undefined);
  const chosen = withoutPremature(withoutNegligible(unsettled, allowance), costRate);
  const asks = yield* mapWithPauses(chosen, (proposal) => {
    const { ladder } = proposal.survey;
    return levelsToAsk(proposal, allowance / models.length).map((level) => ({ ladder, level }));
  });
  return asks.flat();
}

/** The surplus that all platforms together may lose. */
function allowanceAt({ assessment, limits, gap }: Situation, price: number): number {
  const { plan, value = 0 } = assessment;
  // Where the target binds, a gain in surplus also pays for dearer steps, and so counts for more.
  const leverage = plan?.binding === 'target' ? Math.max(1 - 1 / (price * limits.roas), 0) : 1;
  return Math.max(gap, PROOF_TOLERANCE) * value * leverage;
}

/** The price at which the models bind, searched from between the plan's and the bound's. */
function* likelyPrice({ assessment, limits, models }: Situation): Search<number> {
  const { plan, bound, surveys } = assessment;
  const planPrice = 1 / (plan?.margin ?? 0);
  const mean = Math.sqrt(planPrice) * Math.sqrt(1 / (bound?.margin ?? 0));
  const demands = models.map((model, rank) => model ?? demandOf(surveys[rank].measured));
  const guess = mean < Infinity ? mean : planPrice;
  const mostLevels = surveys.reduce((most, { levels }) => Math.max(most, levels), 1);
  const { low, high } = yield* bindingPrice(demands, limits, guess, mostLevels);
  // Near the end the plan's own margin is the price, exactly.
  return planPrice >= low && planPrice <= high ? planPrice : (low + high) / 2 || 1;
}
