import type { Envelope } from './envelope';
import { DOUBLE_ROUNDING, mayReach, meetsTarget } from './limits';
import type { Constraint, Limits, Outcome } from './limits';
import { affordablePrefix } from './prefix';

export interface Plan extends Outcome {
  /** Each platform's cost, in the order of the envelopes. */
  readonly spends: readonly number[];
  readonly binding: Constraint;
  /** The return per unit of cost of the best edge that is not wholly bought; else 0. */
  readonly margin: number;
  /** Above 0 if minimum spends put the target out of reach; the plan is then the nearest miss. */
  readonly shortfall: number;
}

/**
 * The most value that the envelopes give within the limits: start from the floors, buy edges in
 * order of return until a constraint binds, and split the last.
 *
 * The floors must fit the budget. There is no plan if an envelope does not reach its floor, and a
 * plan of infinite value if nothing stops a ray.
 */
export function makePlan(envelopes: readonly Envelope[], limits: Limits): Plan | undefined {
  if (!envelopes.every(({ hasFloor }) => hasFloor)) return undefined;
  const { edges, bought, next } = affordablePrefix(envelopes, ({ cost, value }, slope) =>
    mayReach(limits, cost, value, slope),
  );
  const spends = envelopes.map((envelope, rank) => envelope.costBefore(edges[rank]));
  let { cost, value } = bought;
  const margin = next === undefined ? 0 : envelopes[next].hull.slopes[edges[next]];
  const { amount, binding } = next === undefined ? NOTHING_LEFT : split(margin, bought, limits);
  if (next !== undefined) {
    const [envelope, edge] = [envelopes[next], edges[next]];
    const spend = Math.min(spends[next] + amount, envelope.costBefore(edge + 1));
    if (spend === Infinity) {
      spends[next] = spend;
      return { spends, cost: Infinity, value: Infinity, binding: 'none', margin, shortfall: 0 };
    }
    cost += spend - spends[next];
    value += envelope.hull.valueAt(spend) - envelope.valueBefore(edge);
    spends[next] = spend;
  }

  const isMet = meetsTarget(limits, bought.cost, bought.value) || meetsTarget(limits, cost, value);
  return {
    spends,
    cost,
    value,
    binding,
    margin,
    shortfall: isMet ? 0 : cost - value / limits.roas,
  };
}

const NOTHING_LEFT = { amount: 0, binding: 'none' } as const;

/** How much of the first edge that does not fit can still be bought, and what stops it. */
function split(
  slope: number,
  bought: Outcome,
  { budget, roas }: Limits,
): { amount: number; binding: Constraint } {
  const byBudget = budget - bought.cost;
  const byTarget = slope < roas ? (bought.value - roas * bought.cost) / (roas - slope) : Infinity;
  const amount = Math.min(byBudget, byTarget);
  return {
    amount: amount > bought.cost * Number.EPSILON * 4 ? amount : 0,
    binding: byBudget < byTarget * (1 - DOUBLE_ROUNDING) ? 'budget' : 'target',
  };
}
