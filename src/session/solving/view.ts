import type { Landscape, Options, Problem, Progress, Query, Solution } from '../../solver';
import type { StoredSession } from '../../store/store';
import { completed } from './ending';
import { decodeOptions, decodeProblem, decodeSolution } from './journal/format';
import { replay } from './journal/replay';

/** Everything that is stored of one session of `Solve`. */
export interface SolvingView {
  readonly problem: Problem;
  readonly options: Options;
  readonly pending: readonly Query[];
  readonly landscapes: readonly Landscape[];
  readonly solution: Solution;
  readonly history: readonly Progress[];
}

export async function viewSolving(stored: StoredSession): Promise<SolvingView> {
  const problem = decodeProblem(stored.entries);
  const options = decodeOptions(stored.options);
  const { solver } = await replay(problem, options, stored.entries);
  const solution = stored.solution
    ? completed(decodeSolution(stored.solution), solver)
    : solver.solution();
  const { landscapes, history } = solver;
  const pending = stored.state === 'finished' ? [] : solver.pending;
  return { problem, options, pending, landscapes, solution, history };
}
