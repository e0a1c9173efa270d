/** Where the budget and the target stand, in words. */
import { Constraint, type Pacing } from '../../protocol/equibid/v1/solver';
import { counted, formatAmount, formatCount, formatPercent, formatRatio } from '../numbers';
import { returnMeasure } from '../return-measure';
import { formatRough } from './columns';
import type { SteeredDay } from './day';

export const RANGES =
  "Cost and value are today's forecast. On 8 days in 10 they fall within the range.";

/** Closer to the budget's line than this share of it is on the line. */
const ON_THE_LINE = 0.005;

export function describeChanges({ changes }: SteeredDay): string {
  const changed = changes.filter(({ change }) => change !== 0).length;
  return `${formatCount(changed)} of ${counted(changes.length, 'campaign')} to change`;
}

export function describePeriod({ startDate, endDate, daysElapsed, daysLeft }: Pacing): string {
  const days = formatCount(daysElapsed + daysLeft);
  return `Day ${formatCount(daysElapsed + 1)} of ${days}, from ${startDate} to ${endDate}.`;
}

export function describeSpend(pacing: Pacing): string {
  const { cost, totalBudget, daysElapsed } = pacing;
  if (totalBudget === undefined) return `Spent so far: ${formatAmount(cost)}, with no budget set.`;
  if (daysElapsed === 0) return `The whole budget of ${formatAmount(totalBudget)} is left.`;
  return `Spent so far: ${formatAmount(cost)} of ${formatAmount(totalBudget)}, which is ${describePace(pacing)}.`;
}

/** The budget's line is the budget spent evenly. */
function describePace({ cost, budgetToDate = 0 }: Pacing): string {
  const over = cost - budgetToDate;
  if (Math.abs(over) <= ON_THE_LINE * budgetToDate) return "on the budget's line";
  const share = budgetToDate > 0 ? ` (${formatPercent(Math.abs(over) / budgetToDate)})` : '';
  return `${formatAmount(Math.abs(over))}${share} ${over > 0 ? 'over' : 'under'} the budget's line`;
}

/** Empty without a target. */
export function describeTarget({ problem, pacing }: SteeredDay): string {
  const { title, target, of } = returnMeasure(problem);
  if (target === undefined) return '';
  if (!Number.isFinite(of(pacing))) return `The target ${title} is ${formatAmount(target)}.`;
  return `${title} so far: ${formatRatio(of(pacing))}, against a target of ${formatAmount(target)}.`;
}

export function describeBinding({ problem, pacing }: SteeredDay): string {
  const { binding, budgetToday, cost, totalBudget = Infinity } = pacing;
  if (cost >= totalBudget) return 'The budget is spent. Only pausing the campaigns stops the cost.';
  if (binding === Constraint.CONSTRAINT_TARGET) {
    return `The target ${returnMeasure(problem).title} is the limit today: more spend would miss it.`;
  }
  if (binding === Constraint.CONSTRAINT_BUDGET && budgetToday !== undefined) {
    return `The budget is the limit today: it leaves about ${formatRough(budgetToday)} to spend.`;
  }
  return 'The limit today is how far each campaign may move, or how much it can spend.';
}
