import { valueAt } from './envelope';
import type { Envelope } from './envelope';
import { DOUBLE_ROUNDING, mayReach, meetsTarget } from './limits';
import type { Limits, Outcome } from './limits';
import { Segments } from './segments';
import type { Constraint } from './solution';
import { Sum, sumOf } from './sum';

export interface Plan extends Outcome {
  /** Each platform's cost, in the order of the envelopes. */
  readonly spends: readonly number[];
  readonly binding: Constraint;
  /** The return per unit of cost of the best segment that is not wholly bought; else 0. */
  readonly margin: number;
  /** Above 0 if minimum spends put the target out of reach; the plan is then the nearest miss. */
  readonly shortfall: number;
}

/**
 * The most value that the envelopes give within the limits: start from the floors, buy segments in
 * order of return until a constraint binds, and split the last.
 *
 * The floors must fit the budget. There is no plan if an envelope does not reach its floor, and a
 * plan of infinite value if nothing stops a ray.
 */
export function makePlan(envelopes: readonly Envelope[], limits: Limits): Plan | undefined {
  const floors: Outcome[] = [];
  for (const envelope of envelopes) {
    if (envelope.floor === undefined) return undefined;
    floors.push(envelope.floor);
  }
  const base = { cost: sumOf(floors, (f) => f.cost), value: sumOf(floors, (f) => f.value) };
  const segments = new Segments(envelopes);
  const { count, bought } = partitionAffordable(segments, base, limits);

  const spends = floors.map((floor) => floor.cost);
  for (let index = 0; index < count; index++) {
    const rank = segments.rank(index);
    spends[rank] = Math.max(spends[rank], segments.toCost(index));
  }
  const isSplit = count < segments.count;
  const margin = isSplit ? segments.slope(count) : 0;
  const { amount, binding } = isSplit ? split(margin, bought, limits) : NOTHING_LEFT;
  if (isSplit) {
    const spend = Math.min(segments.fromCost(count) + amount, segments.toCost(count));
    spends[segments.rank(count)] = spend;
    if (spend === Infinity) {
      return { spends, cost: Infinity, value: Infinity, binding: 'none', margin, shortfall: 0 };
    }
  }

  const cost = sumOf(spends, (spend) => spend);
  const value = sumOf(envelopes, ({ hull }, rank) => valueAt(hull, spends[rank]));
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

/** How much of the first segment that does not fit can still be bought, and what stops it. */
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

/**
 * Moves the `count` segments that are wholly bought to the front, and the one to split after them.
 * This is quickselect, so the time is linear where a sort would not be.
 *
 * Invariant: segments before `low` are bought, and those from `high` on are not.
 */
function partitionAffordable(
  segments: Segments,
  base: Outcome,
  limits: Limits,
): { count: number; bought: Outcome } {
  let bought = base;
  let low = 0;
  let high = segments.count;
  for (let draw = 1; low < high; draw++) {
    const place = segments.partition(low, high, low + Math.floor(spread(draw) * (high - low)));
    const reached = totalOf(segments, low, place + 1, bought);
    if (reached && mayReach(limits, reached.cost, reached.value, segments.slope(place))) {
      bought = reached;
      low = place + 1;
    } else {
      high = place;
    }
  }
  return { count: low, bought };
}

/** Evenly scattered fractions, for pivots that no order of segments makes slow. */
function spread(draw: number): number {
  return (draw * 0.6180339887498949) % 1;
}

/** `base` with the segments from `low` to before `high`; undefined if one is endless. */
function totalOf(
  segments: Segments,
  low: number,
  high: number,
  base: Outcome,
): Outcome | undefined {
  const cost = new Sum();
  const value = new Sum();
  for (let index = low; index < high; index++) {
    const width = segments.toCost(index) - segments.fromCost(index);
    if (width === Infinity) return undefined;
    cost.add(width);
    value.add(width * segments.slope(index));
  }
  return { cost: base.cost + cost.total, value: base.value + value.total };
}
