import type { Problem, Solution } from '../../protocol/equibid/v1/solver';
import { formatPrecise } from '../numbers';
import { planColumns } from './columns';
import {
  describeBinding,
  describeEffort,
  describeMixing,
  describeStatus,
  describeWarnings,
  hasPlan,
  statusName,
} from './sentences';
import { columnLines } from '../text-table';
import { warningLines } from '../warning-lines';

/** The plan for a terminal. The verdict comes last, so that a long table cannot scroll it away. */
export function planText(problem: Problem, solution: Solution): string {
  const { cost, value } = solution;
  const totals = `: value ${formatPrecise(value)} at cost ${formatPrecise(cost)}`;
  const verdict = [
    statusName(solution) + (hasPlan(solution) ? totals : ''),
    describeStatus(problem, solution),
    describeBinding(problem, solution),
    ...describeMixing(solution),
    describeEffort(problem, solution),
    ...warningLines(describeWarnings(solution)),
  ].filter(Boolean);
  const table = hasPlan(solution)
    ? [...columnLines(planColumns(problem, solution), solution.allocations), '']
    : [];
  return `${[...table, ...verdict].join('\n')}\n`;
}
