import { mayReach } from '../../limits';
import type { Limits, Outcome } from '../../limits';
import { PAUSE } from '../search';
import type { Search } from '../search';
import { Bracket } from './bracket';
import type { Demand } from './demand';

/** Enough to tell apart the steps of the longest ladder, however badly the bracket guesses. */
const MAX_TRIES = 120;
const PURCHASES_PER_SLICE = 2_000;

/**
 * Brackets the price at which a constraint binds, to within one step. Invariant: the purchases at
 * the bracket's low end are within the limits, and those at its high end are not.
 */
export function* bindingPrice(
  demands: readonly Demand[],
  limits: Limits,
  guess: number,
): Search<Bracket> {
  const highest = demands.reduce((most, demand) => Math.max(most, demand.highestPrice), 0);
  const bracket = new Bracket(2 * highest, guess);
  const market = new Market(demands);
  for (let tries = 0; tries < MAX_TRIES && !bracket.isClosed; tries++) {
    const price = bracket.next;
    for (let from = 0; market.buy(price, from); from += PURCHASES_PER_SLICE) yield PAUSE;
    const total = market.total();
    const isWithin = mayReach(limits, total.cost, total.value, 1 / price);
    bracket.narrow(isWithin, overshootOf(total, limits));
    if (market.narrow(isWithin) <= 1) break;
  }
  return bracket;
}

/** The logarithm of how far a total is past the nearer limit: near enough linear in that of the price. */
function overshootOf({ cost, value }: Outcome, { budget, roas }: Limits): number {
  return Math.log(Math.max(cost / budget, (cost * roas) / value));
}

/** A platform's latest purchase, and its steps at the two ends of the bracket. */
class Buyer {
  steps = NaN;
  cost = NaN;
  value = NaN;
  fewest = -Infinity;
  most = Infinity;

  constructor(readonly demand: Demand) {}
}

/** All platforms' purchases. One that buys the same at both ends of the bracket is not asked again. */
class Market {
  private readonly undecided: Buyer[];
  private decidedCost = 0;
  private decidedValue = 0;

  constructor(demands: readonly Demand[]) {
    this.undecided = demands.map((demand) => new Buyer(demand));
  }

  /** Lets a slice of the undecided buy, and returns whether more are left. */
  buy(price: number, from: number): boolean {
    const to = Math.min(from + PURCHASES_PER_SLICE, this.undecided.length);
    for (let index = from; index < to; index++) {
      const buyer = this.undecided[index];
      ({
        steps: buyer.steps,
        cost: buyer.cost,
        value: buyer.value,
      } = buyer.demand.purchaseAt(price));
    }
    return to < this.undecided.length;
  }

  total(): Outcome {
    let cost = this.decidedCost;
    let value = this.decidedValue;
    for (const buyer of this.undecided) {
      cost += buyer.cost;
      value += buyer.value;
    }
    return { cost, value };
  }

  /** Makes the latest purchases those of one end, and returns how many steps lie between the ends. */
  narrow(isLow: boolean): number {
    let kept = 0;
    let steps = 0;
    for (const buyer of this.undecided) {
      if (isLow) buyer.fewest = buyer.steps;
      else buyer.most = buyer.steps;
      if (buyer.most > buyer.fewest) {
        steps += Math.ceil(buyer.most - buyer.fewest);
        this.undecided[kept++] = buyer;
      } else {
        this.decidedCost += buyer.cost;
        this.decidedValue += buyer.value;
      }
    }
    this.undecided.length = kept;
    return steps;
  }
}
