/** A price is a marginal cost, up to which every step is bought. */
import { fromCostOf, lastSlope, slopeBetween, toCostOf } from '../../envelope';
import type { Envelope } from '../../envelope';
import { DOUBLE_ROUNDING } from '../../limits';
import type { Outcome } from '../../limits';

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
