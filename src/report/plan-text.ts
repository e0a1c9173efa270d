import type { Problem, Solution } from '../protocol/equibid/v1/solver';
import { formatPrecise } from './numbers';
import { planColumns } from './plan-rows';
import {
  describeBinding,
  describeEffort,
  describeMixing,
  describeStatus,
  describeWarnings,
  hasPlan,
  statusName,
} from './sentences';
import { textTable } from './text-table';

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
    ...describeWarnings(solution).map((warning) => `Warning: ${warning}`),
  ].filter(Boolean);
  const table = hasPlan(solution) ? [...planTable(problem, solution), ''] : [];
  return `${[...table, ...verdict].join('\n')}\n`;
}

function planTable(problem: Problem, solution: Solution): string[] {
  const columns = planColumns(problem, solution);
  return textTable(
    [
      columns.map(({ title }) => title),
      ...solution.allocations.map((allocation) => columns.map(({ cell }) => cell(allocation))),
      columns.map(({ total }) => total),
    ],
    columns.map(({ numeric }) => numeric),
  );
}
