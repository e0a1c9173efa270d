/** The answer to the question that was asked, in one sentence. */
import {
  Constraint,
  type Current,
  type Solution,
  Status,
} from '../../../protocol/equibid/v1/solver';
import { formatAmount, formatPercent, isSame } from '../../numbers';
import { hasPlan, type Reported } from '../reported';

export function describeAnswer(reported: Reported): string {
  const { solution } = reported;
  if (!hasPlan(solution)) return describeNoPlan(reported);
  const { current } = solution;
  return `${describePlan(reported)}${current ? `: ${againstToday(solution, current)}` : ''}.`;
}

function describeNoPlan({ problem, solution }: Reported): string {
  const { status, infeasibility } = solution;
  if (status !== Status.STATUS_INFEASIBLE) return 'There is no plan yet.';
  if (infeasibility?.constraint !== Constraint.CONSTRAINT_VALUE_TARGET) {
    return 'No plan keeps every limit.';
  }
  const [wanted, short] = [problem.targetValue ?? 0, infeasibility.shortfall].map(formatAmount);
  return `A value of ${wanted} is out of reach by ${short}.`;
}

/** Says "best" and "least" only of what is proved. */
function describePlan({ problem, solution }: Reported): string {
  const { targetValue, minMarginalReturn } = problem;
  const [cost, value] = [solution.cost, solution.value].map(formatAmount);
  const proved = solution.status === Status.STATUS_OPTIMAL;
  if (targetValue !== undefined) {
    const wanted = `a value of ${formatAmount(targetValue)}`;
    return proved
      ? `The least cost that reaches ${wanted} is ${cost}`
      : `This plan reaches ${wanted} for a cost of ${cost}`;
  }
  if (proved && solution.binding === Constraint.CONSTRAINT_MIN_MARGINAL_RETURN) {
    return `Spending while a unit returns at least ${minMarginalReturn} costs ${cost} and yields ${value}`;
  }
  return `${proved ? 'The best' : 'This'} plan yields ${value} for a cost of ${cost}`;
}

function againstToday(plan: Solution, today: Current): string {
  const compare = (key: 'cost' | 'value'): string => {
    if (isSame(plan[key], today[key])) return `the same ${key}`;
    const difference = Math.abs(plan[key] - today[key]);
    const size = today[key] > 0 ? formatPercent(difference / today[key]) : formatAmount(difference);
    return `${size} ${plan[key] > today[key] ? 'more' : 'less'} ${key}`;
  };
  const joint = isSame(plan.value, today.value) ? 'as' : 'than';
  return `${compare('value')} ${joint} today, at ${compare('cost')}`;
}
