import type { Demand, Purchase } from './demand';

/** About a millisecond of work. */
const PURCHASES_PER_SLICE = 2_000;

/** What all platforms buy together. */
export type Total = Omit<Purchase, 'steps'>;

/** A platform's latest purchase, and its steps at the two ends of the bracket. */
class Buyer implements Purchase {
  steps = NaN;
  cost = NaN;
  value = NaN;
  guessed = NaN;
  fewest = -Infinity;
  most = Infinity;

  constructor(readonly demand: Demand) {}
}

/**
 * All platforms' purchases, at prices that close in from both sides. A platform that buys the same
 * at both ends of the bracket is not asked again.
 */
export class Market {
  /** The first `undecided` are still asked. */
  private readonly buyers: Buyer[];
  private undecided: number;
  private decidedCost = 0;
  private decidedValue = 0;

  constructor(demands: readonly Demand[]) {
    this.buyers = demands.map((demand) => new Buyer(demand));
    this.undecided = demands.length;
  }

  /** Lets a slice of the undecided buy, and returns whether more slices are left. */
  buy(price: number, slice: number): boolean {
    const from = slice * PURCHASES_PER_SLICE;
    const to = Math.min(from + PURCHASES_PER_SLICE, this.undecided);
    for (let index = from; index < to; index++) {
      const buyer = this.buyers[index];
      buyer.demand.buy(buyer, price);
    }
    return to < this.undecided;
  }

  total(): Total {
    let cost = this.decidedCost;
    let value = this.decidedValue;
    let guessed = 0;
    for (let index = 0; index < this.undecided; index++) {
      cost += this.buyers[index].cost;
      value += this.buyers[index].value;
      guessed += this.buyers[index].guessed;
    }
    return { cost, value, guessed };
  }

  /** Makes the latest purchases those of one end, and returns how many steps lie between the ends. */
  narrow(isLow: boolean): number {
    let kept = 0;
    let steps = 0;
    for (let index = 0; index < this.undecided; index++) {
      const buyer = this.buyers[index];
      if (isLow) buyer.fewest = buyer.steps;
      else buyer.most = buyer.steps;
      if (buyer.most > buyer.fewest) {
        steps += Math.ceil(buyer.most - buyer.fewest);
        this.buyers[kept++] = buyer;
      } else {
        this.decidedCost += buyer.cost;
        this.decidedValue += buyer.value;
      }
    }
    this.undecided = kept;
    return steps;
  }
}
