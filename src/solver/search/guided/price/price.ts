import { isWanted } from '../../../plan/goal';
import { mayReach } from '../../../plan/limits';
import type { Limits, Outcome } from '../../../plan/limits';
import type { Work } from '../../../plan/work';
import { PRICE } from '../tuning';
import { aggregateOf, narrowed, purchasesAt, stepsWithin, totalOf } from './aggregate';
import { Bracket } from './bracket';
import type { Demand, Total } from './demand';

/** Enough to tell apart the steps of the longest ladder, however badly the bracket guesses. */
const MAX_TRIES = 120;
/** The least move from the guess, in the logarithm of the price. On long ladders it is about a level. */
const LEAST_STRIDE = 0.001;

/**
 * Two prices around that at which a constraint binds: one step apart, or the same if the models
 * know no better. Invariant: the purchases at the bracket's low end are within the limits, and
 * those at its high end are not.
 */
export function* bindingPrice(
  demands: readonly Demand[],
  limits: Limits,
  guess: number,
  mostLevels: number,
): Work<{ low: number; high: number }> {
  const highest = demands.reduce((most, demand) => Math.max(most, demand.highestPrice), 0);
  const bracket = new Bracket(2 * highest, guess, Math.min(1 / mostLevels, LEAST_STRIDE));
  let aggregate = aggregateOf(demands);
  for (let tries = 0; tries < MAX_TRIES && !bracket.isClosed; tries++) {
    const price = bracket.next;
    const purchases = yield* purchasesAt(aggregate, price);
    const total = totalOf(aggregate, purchases);
    const isWithin =
      mayReach(limits, total.cost, total.value, 1 / price) && isWanted(limits, total, 1 / price);
    const overshoot = overshootOf(total, limits);
    bracket.narrow(isWithin, overshoot);
    const { next } = bracket;
    const miss = Math.max(Math.abs(overshoot), Math.abs(Math.log(next / price)));
    // One try does not show how fast the overshoot changes with the price.
    if (tries > 0 && isNearEnough(miss, total)) return { low: next, high: next };
    // Steps that meet the target are bought even where the total misses it. The price is then the target's.
    if (isWithin && overshoot > 0 && isNearEnough(Math.abs(Math.log(price * limits.roas)), total)) {
      return { low: 1 / limits.roas, high: 1 / limits.roas };
    }
    aggregate = narrowed(aggregate, purchases, isWithin);
    if (stepsWithin(aggregate) <= 1) break;
  }
  return { low: bracket.low, high: bracket.high };
}

/** Whether the models' own error hides a miss of this share of the cost. */
function isNearEnough(miss: number, { cost, guessed }: Total): boolean {
  return miss * cost < PRICE.modelError * guessed;
}

/** The logarithm of how far a total is past the nearer limit: near enough linear in that of the price. */
function overshootOf({ cost, value }: Outcome, limits: Limits): number {
  const { budget, roas, targetValue = Infinity } = limits;
  return Math.log(Math.max(cost / budget, (cost * roas) / value, value / targetValue));
}
