import type { Round, Solution } from '../../../solver';
import type { SessionState, Store } from '../../../store/store';
import { fenced, SessionError } from '../../session-error';
import { isStopped } from '../ending';
import { encode, StepFormat } from './format';
import type { Opening } from '../opening';
import type { AnyAnswer } from '../peer';

/** Writes one stream's share of a session. Each method resolves once its change is durable. */
export class Journal {
  private readonly unsaved: AnyAnswer[] = [];
  private readonly lease: string;
  private readonly format: StepFormat;

  constructor(
    private readonly store: Store,
    { lease, problem }: Opening,
    /** Saved or not. Struck levels and corrections count too, since each takes room. */
    private answerCount: number,
    private readonly maxAnswers: number,
  ) {
    this.lease = lease;
    this.format = new StepFormat(problem);
  }

  get unsavedCount(): number {
    return this.unsaved.length;
  }

  /** Holds an accepted answer for the next commit. */
  add(answer: AnyAnswer): void {
    checkRoom('answers', ++this.answerCount, this.maxAnswers);
    this.unsaved.push(answer);
  }

  async saveAnswers(): Promise<void> {
    if (this.unsaved.length > 0) await this.commit('open');
  }

  saveRound(round: Round): Promise<void> {
    // Nobody should pay for an answer that will be refused.
    checkRoom('answers', this.answerCount + round.queries.length, this.maxAnswers);
    return this.commit('open', round);
  }

  saveSolution(solution: Solution): Promise<void> {
    const state = isStopped(solution) ? 'stopped' : 'finished';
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

export function checkRoom(field: string, answerCount: number, maxAnswers: number): void {
  if (answerCount <= maxAnswers) return;
  throw new SessionError(
    'over-limit',
    `${field}: the session needs more than the ${maxAnswers} measurements that one may hold`,
  );
}
