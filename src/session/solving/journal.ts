import type { Answer, Round, Solution, Solver } from '../../solver';
import type { SessionState, Store } from '../../store/store';
import { encode, type StepFormat } from './format';
import { fenced } from '../session-error';
import { TimeSlice } from '../time-slice';

/** Writes one stream's share of a session. Each method resolves once its change is durable. */
export class Journal {
  private readonly unsaved: Answer[] = [];

  constructor(
    private readonly store: Store,
    private readonly lease: string,
    private readonly format: StepFormat,
  ) {}

  get unsavedCount(): number {
    return this.unsaved.length;
  }

  /** Holds an accepted answer for the next commit. */
  add(answer: Answer): void {
    this.unsaved.push(answer);
  }

  async saveAnswers(): Promise<void> {
    if (this.unsaved.length > 0) await this.commit('open');
  }

  saveRound(round: Round): Promise<void> {
    return this.commit('open', round);
  }

  saveSolution(solution: Solution): Promise<void> {
    const state = solution.status === 'stopped' ? 'stopped' : 'finished';
    return this.commit(state, undefined, encode(solution));
  }

  /**
   * A commit that fails may still have landed, so it is never tried again: the stream ends, and
   * the next one reads what the journal really holds.
   */
  private async commit(state: SessionState, round?: Round, solution?: string): Promise<void> {
    const answers = this.unsaved.splice(0);
    const entry = round || answers.length > 0 ? this.format.encode({ answers, round }) : undefined;
    if (!(await this.store.append({ lease: this.lease, state, entry, solution }))) throw fenced();
  }
}

/** Brings a new solver to where the journal ends. No search is run. */
export async function replay(
  solver: Solver,
  format: StepFormat,
  entries: readonly string[],
): Promise<void> {
  const slice = new TimeSlice();
  for (const entry of entries.slice(1)) {
    const { answers, round } = format.decode(entry);
    for (const answer of answers) {
      solver.record(answer);
      if (slice.spent) await slice.renew();
    }
    if (round) solver.restore(round);
  }
}
