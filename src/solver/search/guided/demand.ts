/** A price is a marginal cost, up to which every step is bought. */
import type { Envelope } from '../../envelope';
import { DOUBLE_ROUNDING } from '../../limits';
import type { Outcome } from '../../limits';

/** What a platform buys at a price. */
export interface Purchase extends Outcome {
  /** Does not fall as the price rises, and changes whenever the outcome does. */
  readonly steps: number;
  /** How far the cost lies from the nearest measured one. */
  readonly guessed: number;
}

/** How a platform is expected to respond to a price. */
export interface Demand {
  /** At or above this price it buys every step that is worth anything. */
  readonly highestPrice: number;
  purchaseAt(price: number): Purchase;
}

const NOTHING: Purchase = { steps: 0, guessed: 0, cost: 0, value: 0 };

/** The demand of a platform that offers exactly what an envelope shows. */
export function demandOf(envelope: Envelope): Demand {
  return {
    highestPrice: 1 / (envelope.lastSlope(Infinity) ?? Infinity),
    purchaseAt: (price) => purchaseFrom(envelope, price),
  };
}

/** The first edge that is not bought at a price. One that only ties with the price is not. */
export function edgeAt(envelope: Envelope, price: number): number {
  let edge = envelope.first;
  while (edge < envelope.end && envelope.hull.slope(edge) * price > 1 + DOUBLE_ROUNDING) edge++;
  return edge;
}

function purchaseFrom(envelope: Envelope, price: number): Purchase {
  if (!envelope.hasFloor) return NOTHING;
  const edge = edgeAt(envelope, price);
  return {
    steps: edge,
    guessed: 0,
    cost: envelope.costBefore(edge),
    value: envelope.valueBefore(edge),
  };
}
