/**
 * A proof needs few levels, but marginal returns and single bids go by the measured ones, and so
 * fall short wherever the next level was not asked. Files have those levels for nothing.
 */
import { type BidLandscape, Constraint, type Solution, Status } from '../../../clients/typescript';
import { isSame } from '../../report/numbers';
import { byPlatform } from '../../report/plan/reported';
import { answersOf, type Question, solveKnown } from './curves';

/** The levels taken on each side of the plan's and today's. More would only slow long tables. */
const REACH = 32;

/** The same proved plan, with marginal returns and single bids that use the levels around it. */
export function withUnaskedLevels(
  solution: Solution,
  question: Question,
  curves: readonly BidLandscape[],
): Solution {
  const { status, assumedConcave = [], binding, marginalReturn, wholeLevelPlan } = solution;
  if (status !== Status.STATUS_OPTIMAL || assumedConcave.length === 0) return solution;
  const plans = [solution, solution.current].map((each) => byPlatform(each?.allocations));
  const nearby = curves.flatMap((curve) => {
    const centres = plans.flatMap((plan) => plan.get(curve.id)?.mix ?? []);
    return answersOf(curve, (level) =>
      centres.some((part) => Math.abs(part.level - level) <= REACH),
    );
  });
  const near = solveKnown({ ...question, whatIfBudgets: undefined }, nearby);
  const single = near.wholeLevelPlan;
  return {
    ...solution,
    allocations: solution.allocations.map((allocation, at) => {
      const other = near.allocations.at(at);
      // Of tied plans the two solves may pick different ones.
      if (!other || !isSame(other.cost, allocation.cost)) return allocation;
      return {
        ...allocation,
        marginalReturn: higher(allocation.marginalReturn, other.marginalReturn),
      };
    }),
    marginalReturn:
      binding === Constraint.CONSTRAINT_BUDGET
        ? Math.max(marginalReturn, near.marginalReturn)
        : marginalReturn,
    wholeLevelPlan:
      single && worth(single, question) > worth(wholeLevelPlan, question)
        ? {
            ...single,
            allocations: single.allocations.map((each) => ({ ...each, mix: [...each.mix] })),
          }
        : wholeLevelPlan,
  };
}

function higher(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.max(a, b);
}

/** What the question wants the most of. */
function worth(plan: { cost: number; value: number } | undefined, question: Question): number {
  if (!plan) return -Infinity;
  if (question.targetValue !== undefined) return -plan.cost;
  return plan.value - (question.minMarginalReturn ?? 0) * plan.cost;
}
