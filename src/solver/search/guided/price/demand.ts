/** A price is a marginal cost, up to which every step is bought. */
import type { Envelope } from '../../../plan/envelope';
import { DOUBLE_ROUNDING, type Outcome } from '../../../plan/limits';

/** What is bought at a price. */
export interface Total extends Outcome {
  /** How far the cost lies from the nearest measured one. */
  readonly guessed: number;
}

/** What one platform buys at a price. */
export interface Purchase extends Total {
  /** Does not fall as the price rises, and changes whenever the outcome does. */
  readonly steps: number;
}

/** How a platform is expected to respond to a price. */
export interface Demand {
  /** At or above this price it buys every step that is worth anything. */
  readonly highestPrice: number;
  at(price: number): Purchase;
}

const NOTHING: Purchase = { steps: 0, cost: 0, value: 0, guessed: 0 };

/** The demand of a platform that offers exactly what an envelope shows. */
export function demandOf(envelope: Envelope): Demand {
  return {
    highestPrice: 1 / (envelope.lastSlope(Infinity) ?? Infinity),
    at(price) {
      if (!envelope.hasFloor) return NOTHING;
      const steps = edgeAt(envelope, price);
      return {
        steps,
        cost: envelope.costBefore(steps),
        value: envelope.valueBefore(steps),
        guessed: 0,
      };
    },
  };
}

/** The first edge that is not bought at a price. One that only ties with the price is not. */
export function edgeAt(envelope: Envelope, price: number): number {
  let edge = envelope.first;
  while (edge < envelope.end && envelope.hull.slopes[edge] * price > 1 + DOUBLE_ROUNDING) edge++;
  return edge;
}
