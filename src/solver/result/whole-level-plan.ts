import { wholeAllocation } from './allocation';
import { Envelope } from '../plan/envelope';
import type { Ladder } from '../measured/ladder';
import { meetsTarget } from '../plan/limits';
import type { Limits, Outcome } from '../plan/limits';
import type { Measurements } from '../measured/measurements';
import { makePlan } from '../plan/planner';
import type { Plan } from '../plan/planner';
import { Points } from '../plan/points';
import type { Measurement } from '../problem';
import { keepsBudget, totalsOf } from './safe-plan';
import type { WholeLevelPlan } from '../solution';
import { sumOf } from '../plan/sum';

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
    allowed[rank] === points ? survey.measured : Envelope.of(allowed[rank]),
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
    const left = envelopes.with(split, Envelope.of(Points.of([raised])));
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
  let total = totalsOf(choice);
  const gains: { rank: number; gain: number }[] = [];
  choice.forEach((now, rank) => {
    const raised = bestRaise(now, allowed[rank], total, limits);
    if (raised !== now) gains.push({ rank, gain: raised.value - now.value });
  });
  for (const { rank } of gains.sort((a, b) => b.gain - a.gain)) {
    const now = choice[rank];
    const raised = (choice[rank] = bestRaise(now, allowed[rank], total, limits));
    total = {
      cost: total.cost + (raised.cost - now.cost),
      value: total.value + (raised.value - now.value),
    };
  }
  return choice;
}

/** The most valuable of a platform's points that can take the place of `now` in a total. */
function bestRaise(now: Measurement, points: Points, total: Outcome, limits: Limits): Measurement {
  let best = -1;
  let most = now.value;
  for (let index = 0; index <= points.last; index++) {
    const value = points.value(index);
    const cost = total.cost - now.cost + points.cost(index);
    if (value <= most || cost > limits.budget) continue;
    if (!meetsTarget(limits, cost, total.value - now.value + value)) continue;
    best = index;
    most = value;
  }
  return best < 0 ? now : points.at(best);
}
