import { allocationAt } from './allocation';
import type { Outcome } from '../plan/limits';
import type { Survey } from '../proof/survey';
import type { Plan } from '../plan/planner';
import type { Problem } from '../problem';
import type { Allocation } from '../solution';
import { sumOf } from '../plan/sum';

/** Shares of the total cost to give up, from one rounding error to the sum of very many. */
const TRIMS = Array.from({ length: 18 }, (_, doublings) => Number.EPSILON * 2 ** doublings);

/** A platform's place in the problem, and the value that a unit less of its cost would lose. */
interface Spend {
  readonly index: number;
  readonly slope: number;
}

/**
 * A plan's allocations, in the order of `surveys`, such that rounding cannot carry their totals over
 * a constraint: where it would, the worst spend is trimmed by a hair.
 *
 * The budget always holds exactly. The target and the minimum spends give way, by rounding error
 * only, where they leave no room at all.
 */
export function safeAllocations(
  problem: Problem,
  surveys: readonly Survey[],
  plan: Plan,
): Allocation[] {
  const planned = surveys.map((survey) => allocationAt(survey, plan.spends[survey.ladder.rank]));
  if (keepsBudget(problem, planned) && keepsTarget(problem, planned)) return planned;

  let withinBudget = keepsBudget(problem, planned) ? planned : undefined;
  let worst: Spend | undefined;
  for (const trim of TRIMS) {
    const amount = trim * plan.cost;
    const slopeOf = (index: number): number | undefined =>
      surveys[index].measured.lastSlope(planned[index].cost - amount);
    // A larger trim makes no slope flatter, so the worst spend stays so while its own slope does.
    if (!worst || slopeOf(worst.index) !== worst.slope) worst = worstSpend(surveys, slopeOf);
    if (!worst && withinBudget) break;
    const index = worst?.index ?? largestSpend(planned);
    const spend = Math.max(planned[index].cost - amount, 0);
    const trimmed = planned.with(index, allocationAt(surveys[index], spend));
    if (!keepsBudget(problem, trimmed)) continue;
    if (keepsTarget(problem, trimmed)) return trimmed;
    withinBudget ??= trimmed;
  }
  if (!withinBudget) throw new Error('the plan is over budget by more than rounding');
  return withinBudget;
}

/** Totals as a reader of the list would add them up. */
export function totalsOf(outcomes: readonly Outcome[]): Outcome {
  return {
    cost: outcomes.reduce((total, { cost }) => total + cost, 0),
    value: outcomes.reduce((total, { value }) => total + value, 0),
  };
}

/** Holds whether costs are added up plainly or with care. */
export function keepsBudget({ budget = Infinity }: Problem, outcomes: readonly Outcome[]): boolean {
  return totalsOf(outcomes).cost <= budget && sumOf(outcomes, ({ cost }) => cost) <= budget;
}

/** Holds whether the target is checked by multiplying or by dividing. */
function keepsTarget({ targetRoas, targetCpa }: Problem, outcomes: readonly Outcome[]): boolean {
  const { cost, value } = totalsOf(outcomes);
  if (cost === 0) return true;
  if (targetRoas !== undefined) return value >= cost * targetRoas && value / cost >= targetRoas;
  if (targetCpa !== undefined) return cost <= value * targetCpa && cost / value <= targetCpa;
  return true;
}

/** The platform that loses the least value by a trim, if any has that to spare. */
function worstSpend(
  surveys: readonly Survey[],
  slopeOf: (index: number) => number | undefined,
): Spend | undefined {
  let worst: Spend | undefined;
  surveys.forEach(({ ladder: { rank } }, index) => {
    const slope = slopeOf(index);
    if (slope === undefined || (worst && slope > worst.slope)) return;
    if (slope === worst?.slope && rank < surveys[worst.index].ladder.rank) return;
    worst = { index, slope };
  });
  return worst;
}

function largestSpend(planned: readonly Allocation[]): number {
  return planned.reduce((best, { cost }, index) => (cost > planned[best].cost ? index : best), 0);
}
