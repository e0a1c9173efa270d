/** What a solution means, in words. Each is printable, and may be empty. */
import {
  Constraint,
  type Problem,
  type Solution,
  Status,
  type Warning,
  WarningCode,
} from '../../protocol/equibid/v1/solver';
import { printable, quote } from '../../protocol/text';
import { counted, formatAmount, formatPercent } from '../numbers';
import { mixesBids, returnMeasure } from './columns';

const ROUTINE_WARNINGS = [
  WarningCode.WARNING_CODE_NOT_MONOTONE,
  WarningCode.WARNING_CODE_MARGINALS_IGNORED,
  WarningCode.WARNING_CODE_NOT_CONCAVE,
];

export function statusName({ status }: Solution): string {
  return status.replace('STATUS_', '');
}

export function hasPlan({ allocations }: Solution): boolean {
  return allocations.length > 0;
}

/** What is proved, and no more. */
export function describeStatus(problem: Problem, solution: Solution): string {
  switch (solution.status) {
    case Status.STATUS_OPTIMAL:
      return "No plan has more value, given the shape of each platform's curve.";
    case Status.STATUS_WITHIN_GAP:
      return `Close enough, by the gap that was asked for.${describeBound(solution)}`;
    case Status.STATUS_UNCERTIFIED:
      return 'The plan meets every limit, but the answers were too irregular to prove it the best.';
    case Status.STATUS_INFEASIBLE:
      return describeInfeasibility(problem, solution);
    default:
      return hasPlan(solution)
        ? `The search is unfinished, and this is the best plan so far.${describeBound(solution)}`
        : 'The search is unfinished, and has no plan yet.';
  }
}

function describeBound({ upperBound, value }: Solution): string {
  if (upperBound === undefined) return '';
  const more = value > 0 ? ` (${formatPercent(Math.max(0, upperBound / value - 1))} more)` : '';
  return ` No plan is worth over ${formatAmount(upperBound)}${more}.`;
}

function describeInfeasibility(problem: Problem, { infeasibility }: Solution): string {
  const shortfall = formatAmount(infeasibility?.shortfall ?? 0);
  switch (infeasibility?.constraint) {
    case Constraint.CONSTRAINT_BUDGET:
      return `The minimum spends add up to ${shortfall} more than the ${theBudget(problem)}.`;
    case Constraint.CONSTRAINT_TARGET:
      return `With the minimum spends, the nearest plan costs ${shortfall} more than the ${theTarget(problem)} allows.`;
    case Constraint.CONSTRAINT_MIN_SPEND:
      return `The minimum spend of ${quote(infeasibility.platformId)} is ${shortfall} more than its highest bid costs.`;
    default:
      return 'The minimum spends cannot be met.';
  }
}

/** Which constraint binds, and what more budget would buy. */
export function describeBinding(problem: Problem, solution: Solution): string {
  if (!hasPlan(solution)) return '';
  const { binding, budgetLeft, marginalReturn } = solution;
  if (binding === Constraint.CONSTRAINT_BUDGET) {
    return `The ${theBudget(problem)} binds: at the margin, one more unit buys ${formatAmount(marginalReturn)} of value.`;
  }
  const left = budgetLeft ? ` ${formatAmount(budgetLeft)} of the budget is left.` : '';
  if (binding === Constraint.CONSTRAINT_TARGET) {
    return `The ${theTarget(problem)} binds: to buy more, loosen it.${left}`;
  }
  const capped = problem.platforms.some(({ maxSpend }) => maxSpend !== undefined);
  const allowed = capped ? ' and that the maximum spends allow' : '';
  return `No overall limit binds: the plan buys all the value that was measured${allowed}.${left}`;
}

/** How to carry out a mix, and what doing without it costs. */
export function describeMixing(solution: Solution): string[] {
  if (!mixesBids(solution)) return [];
  const { wholeLevelPlan: single } = solution;
  const mixing = 'Where there are two bids, split time or traffic between them as shown.';
  if (!single) return [mixing, 'No plan of single bids was found that meets every limit.'];
  const lost =
    single.valueLost > 0 ? `${formatPercent(single.valueLost / solution.value)} less` : 'the same';
  return [
    mixing,
    `Or set the single bids everywhere: they cost ${formatAmount(single.cost)}, for ${lost} value.`,
  ];
}

/** The queries used, beside the size of the ladders. */
export function describeEffort({ platforms }: Problem, solution: Solution): string {
  const { queries, rounds, volunteered } = solution;
  const levels = platforms.reduce((sum, platform) => sum + platform.levels, 0);
  const each = (total: number): string =>
    formatAmount(total / platforms.length).replace(/(\.\d)0$/, '$1');
  const asked = `${counted(queries, 'query', 'queries')} in ${counted(rounds, 'round')}`;
  const perPlatform =
    platforms.length > 1 ? `: ${each(queries)} of ${each(levels)} a platform` : '';
  const given = volunteered > 0 ? ` ${counted(volunteered, 'level')} came without asking.` : '';
  return `${asked}, for ladders of ${counted(levels, 'level')}${perPlatform}.${given}`;
}

/** Any number of platforms may have a dent, and they must not bury what needs acting on. */
export function describeWarnings({ warnings }: Solution): string[] {
  const rank = ({ code }: Warning): number => ROUTINE_WARNINGS.indexOf(code);
  return warnings.toSorted((a, b) => rank(a) - rank(b)).map(({ message }) => printable(message));
}

function theBudget({ budget = 0 }: Problem): string {
  return `budget of ${formatAmount(budget)}`;
}

function theTarget(problem: Problem): string {
  const { title, target } = returnMeasure(problem);
  return `${title} target of ${target}`;
}
