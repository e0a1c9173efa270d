import { mapWithPauses, type Work } from '../../../plan/work';
import type { Demand, Purchase, Total } from './demand';

/** A platform's demand, and the steps that it buys at the two ends of a bracket of prices. */
interface Span {
  readonly demand: Demand;
  readonly fewest: number;
  readonly most: number;
}

/**
 * All platforms' demand within a bracket of prices. One that buys the same at both ends is constant
 * there, so it counts in `fixed` and is not evaluated again.
 */
export interface Aggregate {
  readonly varying: readonly Span[];
  readonly fixed: Total;
}

/** About a millisecond of work. */
const PURCHASES_PER_SLICE = 2_000;

export function aggregateOf(demands: readonly Demand[]): Aggregate {
  return {
    varying: demands.map((demand) => ({ demand, fewest: -Infinity, most: Infinity })),
    fixed: { cost: 0, value: 0, guessed: 0 },
  };
}

/** Those of the varying platforms, in their order. */
export function purchasesAt({ varying }: Aggregate, price: number): Work<Purchase[]> {
  return mapWithPauses(varying, ({ demand }) => demand.at(price), PURCHASES_PER_SLICE);
}

export function totalOf({ fixed }: Aggregate, purchases: readonly Purchase[]): Total {
  let { cost, value, guessed } = fixed;
  for (const purchase of purchases) {
    cost += purchase.cost;
    value += purchase.value;
    guessed += purchase.guessed;
  }
  return { cost, value, guessed };
}

/** The aggregate of the bracket that has these purchases at one of its ends. */
export function narrowed(
  aggregate: Aggregate,
  purchases: readonly Purchase[],
  isLow: boolean,
): Aggregate {
  let { cost, value } = aggregate.fixed;
  const varying: Span[] = [];
  aggregate.varying.forEach(({ demand, fewest, most }, index) => {
    const purchase = purchases[index];
    const { steps } = purchase;
    const span = isLow ? { demand, fewest: steps, most } : { demand, fewest, most: steps };
    if (span.most > span.fewest) return void varying.push(span);
    cost += purchase.cost;
    value += purchase.value;
  });
  return { varying, fixed: { cost, value, guessed: 0 } };
}

/** How many steps lie between the two ends. */
export function stepsWithin({ varying }: Aggregate): number {
  return varying.reduce((steps, { fewest, most }) => steps + Math.ceil(most - fewest), 0);
}
