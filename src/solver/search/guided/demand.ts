/** A price is a marginal cost, up to which every step is bought. */
import type { Envelope } from '../../plan/envelope';
import { DOUBLE_ROUNDING } from '../../plan/limits';

/** What a platform buys at a price. A price search fills in the same one at each try. */
export interface Purchase {
  /** Does not fall as the price rises, and changes whenever the outcome does. */
  steps: number;
  cost: number;
  value: number;
  /** How far the cost lies from the nearest measured one. */
  guessed: number;
}

/** How a platform is expected to respond to a price. */
export interface Demand {
  /** At or above this price it buys every step that is worth anything. */
  readonly highestPrice: number;
  buy(purchase: Purchase, price: number): void;
}

/** The demand of a platform that offers exactly what an envelope shows. */
export function demandOf(envelope: Envelope): Demand {
  return {
    highestPrice: 1 / (envelope.lastSlope(Infinity) ?? Infinity),
    buy: (purchase, price) => buyFrom(envelope, purchase, price),
  };
}

/** The first edge that is not bought at a price. One that only ties with the price is not. */
export function edgeAt(envelope: Envelope, price: number): number {
  let edge = envelope.first;
  while (edge < envelope.end && envelope.hull.slope(edge) * price > 1 + DOUBLE_ROUNDING) edge++;
  return edge;
}

function buyFrom(envelope: Envelope, purchase: Purchase, price: number): void {
  purchase.steps = purchase.cost = purchase.value = purchase.guessed = 0;
  if (!envelope.hasFloor) return;
  const edge = edgeAt(envelope, price);
  purchase.steps = edge;
  purchase.cost = envelope.costBefore(edge);
  purchase.value = envelope.valueBefore(edge);
}
