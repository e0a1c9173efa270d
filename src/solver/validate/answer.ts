import { quote, SolverError } from '../error';
import { bidAt } from '../measured/ladder';
import {
  isUnavailable,
  type Answer,
  type Failure,
  type Platform,
  type Unavailable,
} from '../problem';
import { AN_AMOUNT, isAmount, isWhole, refusal } from './checks';

/** A bid that went through micros or float32 on its way back is still the same bid. */
const BID_ROUNDING = 1e-7;

const AMOUNTS = [
  ['cost', 'answer.cost'],
  ['value', 'answer.value'],
  ['marginalCost', 'answer.marginal_cost'],
] as const;

export function validateAnswer(answer: Answer | Unavailable, platform: Platform): void {
  const { level, bid } = answer;
  if (!isWhole(level, 1, platform.levels)) {
    const allowed = `a whole number from 1 to ${platform.levels}`;
    throw refusal('answer.level', allowed, level, ` for platform ${quote(platform.id)}`);
  }
  const refuse = (field: string, allowed: string, given: unknown): SolverError =>
    refusal(field, allowed, given, ` for platform ${quote(platform.id)} at level ${level}`);

  const label = bidAt(platform, level) ?? level;
  const rounding = platform.bids?.length ? label * BID_ROUNDING : 0;
  if (bid !== undefined && !(Math.abs(bid - label) <= rounding)) {
    throw refuse('answer.bid', `the level's label, ${label}`, bid);
  }
  for (const [key, field] of AMOUNTS) {
    const given = (answer as Partial<Answer>)[key];
    if (isUnavailable(answer)) {
      if (given !== undefined) throw refuse(field, 'left out with answer.unavailable', given);
    } else if (!isAmount(given) && (given !== undefined || key !== 'marginalCost')) {
      throw refuse(field, AN_AMOUNT, given);
    }
  }
}

export function validateFailure({ level = 0 }: Failure, { levels }: Platform): void {
  if (level < 0 || level > levels) {
    throw new SolverError('failure.level', `must be from 0 to ${levels}, but is ${level}`);
  }
}
