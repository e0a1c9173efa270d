/** A price is a marginal cost, up to which every step is bought. */
import { fromCostOf, lastSlope, slopeBetween, toCostOf } from '../../envelope';
import type { Envelope } from '../../envelope';
import { DOUBLE_ROUNDING, mayReach } from '../../limits';
import type { Limits, Outcome } from '../../limits';
import { PAUSE } from '../search';
import type { Search } from '../search';
import { clamp } from './readings';

/** What a platform buys at a price. */
export interface Purchase extends Outcome {
  /** Does not fall as the price rises, and changes whenever the outcome does. */
  readonly steps: number;
}

/** How a platform is expected to respond to a price. */
export interface Demand {
  /** At or above this price it buys every step that is worth anything. */
  readonly highestPrice: number;
  purchaseAt(price: number): Purchase;
}

/** The price at which a constraint binds lies between these. */
export interface Bracket {
  readonly low: number;
  readonly high: number;
}

/** The search for a price starts this far below the highest. */
const PRICE_RANGE = 1e30;
/** Enough to tell apart the steps of the longest ladder over that range. */
const MAX_HALVINGS = 50;
const FIRST_STRIDE = 1.005;
const PURCHASES_PER_SLICE = 2_000;

/**
 * Finds the price by galloping out from a guess, and then halving. Invariant: the purchases at `low` are within the limits and those
 * at `high` are not; `fixed` totals the platforms that buy the same at both.
 */
export function* bindingPrice(
  demands: readonly Demand[],
  limits: Limits,
  guess: number,
): Search<Bracket> {
  let high = 2 * demands.reduce((most, demand) => Math.max(most, demand.highestPrice), 0);
  let low = high / PRICE_RANGE;
  let moving = demands.map((demand) => ({ demand, fewest: -1, most: Infinity, now: NOTHING }));
  const fixed = { cost: 0, value: 0 };
  const isGuessed = low < guess && guess < high;
  let price = isGuessed ? guess : high / 4;
  let stride = isGuessed ? FIRST_STRIDE : 4;

  for (let halving = 0, work = 0; halving < MAX_HALVINGS; halving++) {
    let { cost, value } = fixed;
    for (const state of moving) {
      state.now = state.demand.purchaseAt(price);
      cost += state.now.cost;
      value += state.now.value;
      if (++work % PURCHASES_PER_SLICE === 0) yield PAUSE;
    }
    const isWithin = mayReach(limits, cost, value, 1 / price);
    if (isWithin) low = price;
    else high = price;

    let undecidedSteps = 0;
    moving = moving.filter((state) => {
      if (isWithin) state.fewest = state.now.steps;
      else state.most = state.now.steps;
      undecidedSteps += Math.ceil(state.most - state.fewest);
      if (state.most > state.fewest) return true;
      fixed.cost += state.now.cost;
      fixed.value += state.now.value;
      return false;
    });
    if (undecidedSteps <= 1) break;
    price = clamp(Math.sqrt(low) * Math.sqrt(high), price / stride, price * stride);
    stride = Math.min((stride * stride) ** 2, PRICE_RANGE);
  }
  return { low, high };
}

const NOTHING: Purchase = { steps: 0, cost: 0, value: 0 };

/** The demand of a platform that offers exactly what an envelope shows. */
export function demandOf(envelope: Envelope): Demand {
  return {
    highestPrice: 1 / (lastSlope(envelope, Infinity) ?? Infinity),
    purchaseAt: (price) => purchaseFrom(envelope, price),
  };
}

/** Leaves out a segment that only ties with the price. */
export function purchaseFrom(envelope: Envelope, price: number): Purchase {
  const { hull, floor = NOTHING } = envelope;
  let { cost, value } = floor;
  let steps = 0;
  for (let corner = 0; corner + 1 < hull.length; corner++) {
    const fromCost = fromCostOf(envelope, corner);
    const toCost = toCostOf(envelope, corner);
    if (fromCost >= toCost) continue;
    const slope = slopeBetween(hull[corner], hull[corner + 1]);
    if (!(slope * price > 1 + DOUBLE_ROUNDING)) break;
    steps++;
    cost = toCost;
    value += (toCost - fromCost) * slope;
  }
  return { steps, cost, value };
}
