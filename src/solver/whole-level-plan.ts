import { wholeAllocation } from './allocation';
import { cornerAt, envelopeOf, upperHull } from './envelope';
import type { Ladder } from './ladder';
import { meetsTarget } from './limits';
import type { Limits } from './limits';
import type { Measurements } from './measurements';
import { makePlan } from './planner';
import type { Measurement } from './problem';
import { keepsBudget, totalsOf } from './safe-plan';
import type { WholeLevelPlan } from './solution';
import { sumOf } from './sum';

/** One level for each platform, in order of rank. */
type Choice = readonly Measurement[];

/**
 * A good plan with one measured level on each platform. The best one is a knapsack problem, so
 * this plans over the allowed levels, rounds the split platform each way, repairs and tops up.
 */
export function wholeLevelPlan(
  measurements: Measurements,
  mixedValue: number,
): WholeLevelPlan | undefined {
  const { ladders, limits, problem } = measurements;
  const allowed = ladders.map(allowedLevels);
  if (allowed.some((levels) => levels.length === 0)) return undefined;
  const hulls = allowed.map(upperHull);
  const plan = makePlan(
    hulls.map((hull) => envelopeOf(hull)),
    limits,
  );
  if (!plan) return undefined;

  const down = hulls.map((hull, rank) => hull[cornerAt(hull, plan.spends[rank])]);
  const choices = [topUp(down, allowed, limits), down];
  const split = down.findIndex(({ cost }, rank) => cost < plan.spends[rank]);
  if (split >= 0) {
    const up = down.with(split, hulls[split][hulls[split].indexOf(down[split]) + 1]);
    choices.push(topUp(cutBack(up, split, hulls, limits), allowed, limits));
  }

  const listed = measurements.laddersInProblemOrder;
  const valueOf = (choice: Choice): number => sumOf(choice, ({ value }) => value);
  for (const choice of choices.sort((a, b) => valueOf(b) - valueOf(a))) {
    const points = listed.map(({ rank }) => choice[rank]);
    const { cost, value } = totalsOf(points);
    if (!keepsBudget(problem, points) || !meetsTarget(limits, cost, value)) continue;
    const allocations = listed.map((ladder, index) => wholeAllocation(ladder, points[index]));
    return { cost, value, valueLost: Math.max(mixedValue - value, 0), allocations };
  }
  return undefined;
}

function allowedLevels({ points, platform }: Ladder): Measurement[] {
  const { minSpend = 0, maxSpend = Infinity } = platform;
  return points.filter(({ cost }) => cost >= minSpend && cost <= maxSpend);
}

/** Keeps one platform's level, and plans the others again around it. */
function cutBack(choice: Choice, kept: number, hulls: readonly Choice[], limits: Limits): Choice {
  const left = hulls.with(kept, [choice[kept]]);
  const plan = makePlan(
    left.map((hull) => envelopeOf(hull)),
    limits,
  );
  return plan ? left.map((hull, rank) => hull[cornerAt(hull, plan.spends[rank])]) : choice;
}

/** Raises each platform as far as the limits allow, starting with those that gain the most. */
function topUp(start: Choice, allowed: readonly Choice[], limits: Limits): Choice {
  const choice = [...start];
  let { cost, value } = totalsOf(choice);
  const bestRaise = (rank: number): Measurement => {
    const now = choice[rank];
    return allowed[rank].reduce((best, point) => {
      const newCost = cost - now.cost + point.cost;
      const fits =
        newCost <= limits.budget && meetsTarget(limits, newCost, value - now.value + point.value);
      return fits && point.value > best.value ? point : best;
    }, now);
  };
  const gains = choice.map((now, rank) => ({ rank, gain: bestRaise(rank).value - now.value }));
  for (const { rank } of gains.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain)) {
    const raised = bestRaise(rank);
    cost += raised.cost - choice[rank].cost;
    value += raised.value - choice[rank].value;
    choice[rank] = raised;
  }
  return choice;
}
