import type { Problem, Solution } from '../protocol/equibid/v1/solver';
import { counted, formatPrecise } from './numbers';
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

const MOST_WARNINGS_SHOWN = 10;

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
    ...warningLines(solution),
  ].filter(Boolean);
  const table = hasPlan(solution) ? [...planTable(problem, solution), ''] : [];
  return `${[...table, ...verdict].join('\n')}\n`;
}

function warningLines(solution: Solution): string[] {
  const warnings = describeWarnings(solution);
  const more = warnings.length - MOST_WARNINGS_SHOWN;
  return [
    ...warnings.slice(0, MOST_WARNINGS_SHOWN).map((warning) => `Warning: ${warning}`),
    more > 0 ? `And ${counted(more, 'more warning')}, which --json and --report list.` : '',
  ];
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
