import { wholeAllocation } from './allocation';
import { Envelope } from './envelope';
import { Hull } from './hull';
import type { Ladder } from './ladder';
import { meetsTarget } from './limits';
import type { Limits } from './limits';
import type { Measurements } from './measurements';
import { makePlan } from './planner';
import type { Plan } from './planner';
import { Points } from './points';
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
  if (allowed.some((levels) => levels.last < 0)) return undefined;
  const envelopes = ladders.map(({ rank, points, survey }) =>
    allowed[rank] === points ? survey.measured : new Envelope(new Hull(allowed[rank])),
  );
  const plan = makePlan(envelopes, limits);
  if (!plan) return undefined;

  const down = roundedDown(plan, envelopes, ladders);
  const choices = [topUp(down, allowed, limits), down];
  const split = down.findIndex(({ cost }, rank) => cost < plan.spends[rank]);
  if (split >= 0) {
    // The split platform goes up a level, and the others are planned again around it.
    const { hull } = envelopes[split];
    const raised = ladders[split].at(hull.level(hull.cornerAt(plan.spends[split]) + 1));
    const left = envelopes.with(split, new Envelope(new Hull(Points.of([raised]))));
    const around = makePlan(left, limits);
    if (around) choices.push(topUp(roundedDown(around, left, ladders), allowed, limits));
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

/** Without spend bounds, these are the ladder's own points. */
function allowedLevels({ points, platform }: Ladder): Points {
  const { minSpend = 0, maxSpend = Infinity } = platform;
  if (minSpend === 0 && maxSpend === Infinity) return points;
  return Points.of(points.toArray().filter(({ cost }) => cost >= minSpend && cost <= maxSpend));
}

function roundedDown(
  { spends }: Plan,
  envelopes: readonly Envelope[],
  ladders: readonly Ladder[],
): Choice {
  return envelopes.map(({ hull }, rank) =>
    ladders[rank].at(hull.level(hull.cornerAt(spends[rank]))),
  );
}

/** Raises each platform as far as the limits allow, starting with those that gain the most. */
function topUp(start: Choice, allowed: readonly Points[], limits: Limits): Choice {
  const choice = [...start];
  let { cost, value } = totalsOf(choice);
  const bestRaise = (rank: number): Measurement => {
    const now = choice[rank];
    const points = allowed[rank];
    let best = now;
    for (let index = points.last; index >= 0; index--) {
      if (points.value(index) < best.value || points.value(index) === now.value) continue;
      const newCost = cost - now.cost + points.cost(index);
      const newValue = value - now.value + points.value(index);
      if (newCost <= limits.budget && meetsTarget(limits, newCost, newValue))
        best = points.at(index);
    }
    return best;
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
