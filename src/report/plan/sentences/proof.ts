/** What is proved, and no more. */
import {
  type Solution,
  Status,
  StopReason,
  WarningCode,
} from '../../../protocol/equibid/v1/solver';
import { formatAmount, formatPercent } from '../../numbers';
import { hasPlan, type Reported } from '../reported';
import { describeInfeasibility } from './limits';

const STOPS: Partial<Record<StopReason, string>> = {
  [StopReason.STOP_REASON_WAITING]: 'The search waits for answers',
  [StopReason.STOP_REASON_FAILED]: 'The search stopped because a connector failed',
  [StopReason.STOP_REASON_REQUESTED]: 'The search was told to stop',
  [StopReason.STOP_REASON_QUERY_LIMIT]: 'The search reached its limit on queries',
  [StopReason.STOP_REASON_WORK_LIMIT]: 'The search reached its limit on work',
};

export function describeStatus(reported: Reported): string {
  const { solution } = reported;
  switch (solution.status) {
    case Status.STATUS_OPTIMAL:
      return `${describeOptimum(reported)}, given the shape of each platform's curve.`;
    case Status.STATUS_WITHIN_GAP:
      return `Close enough, by the gap that was asked for.${describeBound(solution)}`;
    case Status.STATUS_UNCERTIFIED:
      return 'The plan meets every limit, but the answers were too irregular to prove it the best.';
    case Status.STATUS_INFEASIBLE:
      return describeInfeasibility(reported);
    default:
      return hasPlan(solution)
        ? `${describeStop(solution)}, and this is the best plan so far.${describeBound(solution)}`
        : `${describeStop(solution)}, and has no plan yet.`;
  }
}

function describeOptimum({ problem: { targetValue, minMarginalReturn } }: Reported): string {
  if (targetValue !== undefined) return 'No plan reaches that value for less';
  if (minMarginalReturn === undefined) return 'No plan has more value';
  return `No plan has more value left after ${minMarginalReturn} is taken off for each unit of cost`;
}

/** A session that is read later has no stop reason, but still has the warning of a work limit. */
function describeStop({ stopReason, warnings }: Solution): string {
  const atWorkLimit = warnings.some(({ code }) => code === WarningCode.WARNING_CODE_WORK_LIMIT);
  const reason = stopReason ?? (atWorkLimit ? StopReason.STOP_REASON_WORK_LIMIT : undefined);
  return (reason && STOPS[reason]) ?? 'The search is unfinished';
}

function describeBound({ upperBound, costBound, cost, value }: Solution): string {
  const gap = (bound: number, figure: number, side: string): string =>
    figure > 0 ? ` (${formatPercent(Math.abs(bound / figure - 1))} ${side})` : '';
  if (costBound !== undefined) {
    return ` No plan reaches that value for under ${formatAmount(costBound)}${gap(costBound, cost, 'less')}.`;
  }
  if (upperBound === undefined) return '';
  return ` No plan is worth over ${formatAmount(upperBound)}${gap(upperBound, value, 'more')}.`;
}
