/** The price that each platform is likely to have at the optimum. Only a group that binds has its own. */
import { clamp } from '../../../plan/clamp';
import type { Limits } from '../../../plan/limits';
import { sumOf } from '../../../plan/sum';
import type { Work } from '../../../plan/work';
import type { Assessment } from '../../../proof/assessment';
import type { Demand, Purchase } from './demand';
import { bindingPrice } from './price';

export interface Prices {
  /** That at which the budget, the target or the goal binds. */
  readonly overall: number;
  /** A platform's price at an overall one. */
  readonly of: (rank: number, overall: number) => number;
}

/** A price at which a group's limit binds, and what its platforms buy there. */
interface Stop {
  readonly price: number;
  readonly purchases: readonly Purchase[];
}

export function* likelyPrices(
  own: readonly Demand[],
  limits: Limits,
  { plan, bound, surveys }: Assessment,
): Work<Prices> {
  const mostLevels = surveys.reduce((most, { levels }) => Math.max(most, levels), 1);

  /** Searches from between the plan's price and the bound's. Near the end the plan's is exact. */
  function* priceOf(
    demands: Demand[],
    within: Limits,
    planMargin = 0,
    boundMargin = 0,
  ): Work<number> {
    const planPrice = 1 / planMargin;
    const mean = Math.sqrt(planPrice) * Math.sqrt(1 / boundMargin);
    const guess = mean < Infinity ? mean : planPrice;
    const { low, high } = yield* bindingPrice(demands, within, guess, mostLevels);
    return planPrice >= low && planPrice <= high ? planPrice : (low + high) / 2 || 1;
  }

  const demands = [...own];
  const ranges = own.map(() => [0, Infinity]);
  for (const [index, { ranks, minSpend, maxSpend }] of (limits.groups ?? []).entries()) {
    const members = ranks.map((rank) => demands[rank]);
    const costAt = (price: number): number => sumOf(members, (member) => member.at(price).cost);
    const stopAt = function* (budget: number, at: 'atFloor' | 'atCeiling'): Work<Stop> {
      const margins = [plan, bound].map((mix) => mix?.groupMargins[index][at]);
      return stopOf(members, yield* priceOf(members, { budget, roas: 0 }, ...margins), budget);
    };
    const dearest = 2 * members.reduce((most, { highestPrice }) => Math.max(most, highestPrice), 0);
    const floor = costAt(0) < minSpend ? yield* stopAt(minSpend, 'atFloor') : undefined;
    const ceiling = costAt(dearest) > maxSpend ? yield* stopAt(maxSpend, 'atCeiling') : undefined;
    ranks.forEach((rank, place) => {
      const [low, high] = ranges[rank];
      ranges[rank] = [floor?.price ?? 0, ceiling?.price ?? Infinity].map((p) =>
        clamp(p, low, high),
      );
      demands[rank] = between(members[place], place, floor, ceiling);
    });
  }

  // A step is bought only while it returns the minimum, so the search may leave that goal out.
  const { minReturn = 0, ...others } = limits;
  const overall = yield* priceOf(demands, others, plan?.margin, bound?.margin);
  const isRepairing = plan?.binding === 'target' && plan.margin > limits.roas;
  const highest = isRepairing ? Infinity : 1 / minReturn;
  return {
    overall,
    of: (rank, price) => clamp(Math.min(price, highest), ranges[rank][0], ranges[rank][1]),
  };
}

/** Whole levels never add up to a limit exactly, so the rest is shared out at the price. */
function stopOf(members: readonly Demand[], price: number, limit: number): Stop {
  const whole = members.map((member) => member.at(price));
  const rest = (limit - sumOf(whole, ({ cost }) => cost)) / members.length;
  const purchases = whole.map(({ steps, cost, value }) => {
    return { steps, cost: cost + rest, value: value + rest / price, guessed: 0 };
  });
  return { price, purchases };
}

/** The demand of a group's platform, which stays put beyond the prices at which the group binds. */
function between(demand: Demand, place: number, floor?: Stop, ceiling?: Stop): Demand {
  return {
    highestPrice: demand.highestPrice,
    at(price) {
      if (floor && price <= floor.price) return floor.purchases[place];
      return ceiling && price >= ceiling.price ? ceiling.purchases[place] : demand.at(price);
    },
  };
}
