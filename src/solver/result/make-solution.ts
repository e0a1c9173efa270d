import type { Problem } from '../problem';
import type { Assessment } from '../proof/assessment';
import type { Question } from '../proof/question';
import { safeAllocations, totalsOf } from './safe-plan';
import type { Solution, Status, Warning } from '../solution';
import { planWarnings, shapeWarnings } from './warnings';
import { wholeLevelPlan } from './whole-level-plan';

/** How a search came to where it is. */
export interface Account extends Pick<Solution, 'queries' | 'rounds'> {
  /** The search has nothing more to ask, rather than being cut short. */
  readonly isExhausted: boolean;
  /** What cut it short. */
  readonly warnings: readonly Warning[];
}

export function makeSolution(problem: Problem, question: Question, account: Account): Solution {
  const { assessment, measurements } = question;
  const listed = measurements.laddersInProblemOrder.map(({ rank }) => assessment.surveys[rank]);
  const { plan, value: planValue, upperBound, infeasibility } = assessment;
  const { budget } = problem;
  const feasible = planValue === undefined ? undefined : plan;
  const allocations = feasible ? safeAllocations(problem, listed, feasible) : [];
  const { cost, value } = totalsOf(allocations);
  return {
    status: statusOf(assessment, account.isExhausted),
    cost,
    value,
    upperBound: upperBound === undefined ? undefined : Math.max(upperBound, value),
    queries: account.queries,
    rounds: account.rounds,
    volunteered: measurements.volunteered,
    allocations,
    binding: feasible?.binding ?? 'none',
    budgetLeft: budget === undefined ? undefined : budget - cost,
    marginalReturn:
      feasible?.binding === 'budget' ? Math.min(feasible.margin, Number.MAX_VALUE) : 0,
    wholeLevelPlan: feasible && wholeLevelPlan(problem, question, value),
    warnings: [
      ...account.warnings,
      ...planWarnings(problem, assessment),
      ...listed.flatMap(shapeWarnings),
    ],
    infeasibility,
  };
}

/** The status rests on the measurements alone: no search's word is taken for it. */
function statusOf(assessment: Assessment, isExhausted: boolean): Status {
  return assessment.verdict ?? (isExhausted ? 'uncertified' : 'stopped');
}
