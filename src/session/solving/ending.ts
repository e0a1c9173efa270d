/** What a session adds to the solver's solution: why its stream ended, and what is still open. */
import type { Solution, Solver, Status, StopReason, WarningCode } from '../../solver';
import type { Stop } from './peer';

/** Of the plan, and of each what-if. */
export function statusesOf({ status, whatIfs = [] }: Solution): Status[] {
  return [status, ...whatIfs.map((whatIf) => whatIf.status)];
}

export function isStopped(solution: Solution): boolean {
  return statusesOf(solution).includes('stopped');
}

/** The solution that ends a stream, whose client may have stopped it. */
export function lastSolution(solver: Solver, stop: Stop | undefined): Solution {
  const solution = solver.solution(stop?.failure);
  if (!isStopped(solution)) return solution;
  const stopReason = solution.stopReason ?? (stop && reasonOf(stop));
  return { ...solution, stopReason, pending: solver.pending };
}

/** Whether a stored solution is of format version 1, which lacks what `completed` adds. */
export function isIncomplete(stored: Solution): boolean {
  return stored.assumedConcave === undefined;
}

/** A stored solution with all of today's fields. The solver has replayed its session. */
export function completed(stored: Solution, solver: Solver): Solution {
  if (!isIncomplete(stored)) return stored;
  const { assumedConcave } = solver.solution();
  if (!isStopped(stored)) return { ...stored, assumedConcave };
  return { ...stored, assumedConcave, stopReason: warnedReason(stored), pending: solver.pending };
}

function reasonOf({ failure, waiting }: Stop): StopReason {
  if (failure) return 'failed';
  return waiting ? 'waiting' : 'requested';
}

function warnedReason({ warnings }: Solution): StopReason {
  const has = (code: WarningCode): boolean => warnings.some((warning) => warning.code === code);
  if (has('connector-failed')) return 'failed';
  return has('query-limit') ? 'query-limit' : 'requested';
}
