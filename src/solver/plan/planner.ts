import type { Envelope } from './envelope';
import { isWanted, wantedOf } from './goal';
import { findConflict, withinGroups, type GroupMargins } from './groups';
import { DOUBLE_ROUNDING, mayReach, meetsTarget } from './limits';
import type { Constraint, Limits, Outcome } from './limits';
import { affordablePrefix } from './prefix';

export interface Plan extends Outcome {
  /** Each platform's cost, in the order of the envelopes. */
  readonly spends: readonly number[];
  readonly binding: Constraint;
  /** The return per unit of cost of the best edge that is not wholly bought; else 0. */
  readonly margin: number;
  /** In the order of the limits' groups. */
  readonly groupMargins: readonly GroupMargins[];
  /** Above 0 if minimum spends put the target out of reach; the plan is then the nearest miss. */
  readonly shortfall: number;
}

/**
 * The best plan that the envelopes give within the limits: start from the floors, buy edges in
 * order of return until a constraint binds or the goal is met, and split the last.
 *
 * The floors must fit the budget. There is no plan if an envelope or a group cannot keep its
 * bounds, and a plan of infinite value if nothing stops a ray. A target value that is out of reach
 * gives the plan with the most value.
 */
export function makePlan(offered: readonly Envelope[], limits: Limits): Plan | undefined {
  const { groups = [] } = limits;
  if (!offered.every(({ hasFloor }) => hasFloor)) return undefined;
  if (
    groups.length > 0 &&
    findConflict(
      offered.map(({ reach }) => reach),
      groups,
      Infinity,
    )
  )
    return undefined;
  const { envelopes, margins: groupMargins } = withinGroups(offered, groups);
  const { edges, bought, next } = affordablePrefix(
    envelopes,
    (total, slope) =>
      mayReach(limits, total.cost, total.value, slope) && isWanted(limits, total, slope),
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
      return {
        spends,
        cost: Infinity,
        value: Infinity,
        binding: 'none',
        margin,
        groupMargins,
        shortfall: 0,
      };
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
    groupMargins,
    shortfall: isMet ? 0 : cost - value / limits.roas,
  };
}

const NOTHING_LEFT = { amount: 0, binding: 'none' } as const;

/** How much of the first edge that does not fit can still be bought, and what stops it. */
function split(
  slope: number,
  bought: Outcome,
  limits: Limits,
): { amount: number; binding: Constraint } {
  const { budget, roas, targetValue } = limits;
  const byBudget = budget - bought.cost;
  const byTarget = slope < roas ? (bought.value - roas * bought.cost) / (roas - slope) : Infinity;
  const wanted = wantedOf(limits, bought, slope);
  const most = Math.min(byBudget, byTarget, wanted);
  const amount = most > bought.cost * Number.EPSILON * 4 ? most : 0;
  if (wanted > most || wanted === Infinity) {
    return { amount, binding: byBudget < byTarget * (1 - DOUBLE_ROUNDING) ? 'budget' : 'target' };
  }
  // More than the goal itself asks for is bought only to meet the target.
  if (wanted > wantedOf({ ...limits, roas: 0 }, bought, slope))
    return { amount, binding: 'target' };
  return { amount, binding: targetValue === undefined ? 'min-marginal-return' : 'target-value' };
}
