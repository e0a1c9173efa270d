import type { Measurement } from '../../clients/typescript';
import type { MarketSize } from './scenario';

/** One platform's landscape, as only the runner knows it. */
export interface Landscape {
  readonly id: string;
  readonly levels: number;
  readonly bids?: readonly number[];
  at(level: number): Measurement;
}

/** Made-up concave landscapes: value grows with the level, and cost with its square. */
export function generateMarket(size: MarketSize = {}): Landscape[] {
  const { platforms = 4, levels = 200, bids = false, idLength = 0, noise = 0 } = size;
  return Array.from({ length: platforms }, (_, index) => {
    const price = 1 + (index % 3);
    const worth = 70 + 30 * (index % 5);
    return {
      id: `plätform ${index}`.padEnd(idLength, '.'),
      levels,
      bids: bids ? Array.from({ length: levels }, (_, below) => (below + 1) / 4) : undefined,
      at: (level) => ({
        level,
        cost: price * level ** 2,
        value: worth * level * (1 + noise * Math.sin(level ** 2 + index)),
        marginalCost: (price * (2 * level - 1)) / worth,
      }),
    };
  });
}
