/** Gives a solver answers: those of a journal, or those of a client. */
import { Solver, SolverError, type Options, type Problem } from '../../../solver';
import { TimeSlice } from '../../time-slice';
import { StepFormat } from './format';
import type { AnyAnswer } from '../peer';

export interface Replayed {
  readonly solver: Solver;
  /** With struck levels, and with answers that were corrected since. */
  readonly answerCount: number;
}

/** A new solver, brought to where the journal ends. No search is run. */
export async function replay(
  problem: Problem,
  options: Options,
  entries: readonly string[],
): Promise<Replayed> {
  const solver = new Solver(problem, options);
  const format = new StepFormat(problem);
  const slice = new TimeSlice();
  let answerCount = 0;
  for (const entry of entries.slice(1)) {
    const { answers, round } = format.decode(entry);
    for (const answer of answers) {
      solver.record(answer);
      if (slice.spent) await slice.renew();
    }
    if (round) solver.restore(round);
    answerCount += answers.length;
  }
  return { solver, answerCount };
}

/**
 * Records every valid answer, and passes on those that changed something. Returns the error of the
 * first that was not valid.
 */
export async function recordAll(
  solver: Solver,
  answers: readonly AnyAnswer[],
  slice: TimeSlice,
  onChange: (answer: AnyAnswer) => Promise<void> | void,
): Promise<SolverError | undefined> {
  let firstError: SolverError | undefined;
  for (const answer of answers) {
    try {
      if (solver.record(answer)) await onChange(answer);
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      firstError ??= error;
    }
    if (slice.spent) await slice.renew();
  }
  return firstError;
}
