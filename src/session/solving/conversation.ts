import { setImmediate } from 'node:timers/promises';
import { SolverError, type Answer, type Failure, type Round } from '../../solver';
import type { Solution, Solver } from '../../solver';
import type { Journal } from './journal';
import type { Peer } from './peer';
import { SessionError } from '../session-error';
import { TimeSlice } from '../time-slice';

/** How long answers wait for the rest of their round, so that a quick round takes one commit. */
const LINGER_MS = 10;

/** The most answers in one journal entry, which is encoded and decoded without a pause. */
const ENTRY_ANSWERS = 10_000;

/**
 * How long a silent client keeps its solver in memory. A larger one is kept longer, so that
 * rebuilding it from the journal takes a small share of the time however the client paces itself.
 */
const PATIENCE_MS = 1_000;
const MEASUREMENTS_PER_PATIENCE = 1_000;

/** A solver's talk with a client. Nothing is sent until all that it depends on is stored. */
export class Conversation {
  private saveByMs = 0;

  constructor(
    private readonly peer: Peer,
    private readonly solver: Solver,
    private readonly journal: Journal,
    private readonly maxMeasurements: number,
    /** Whether the open round, if there is one, has yet to be sent on this stream. */
    private owesQueries: boolean,
  ) {}

  /**
   * Resolves with the stored solution, or once the client has long been silent. However it ends,
   * the answers it accepted are stored first.
   */
  async run(): Promise<Solution | 'silent'> {
    try {
      const ending = await this.converse();
      if (ending === 'silent') return ending;
      const solution = this.solver.solution(ending);
      await this.journal.saveSolution(solution);
      return solution;
    } finally {
      await this.journal.saveAnswers();
    }
  }

  /** Returns when the search is done or the client stops it, with the failure it gave, if any. */
  private async converse(): Promise<Failure | undefined | 'silent'> {
    for (;;) {
      await setImmediate(); // Other sessions get their turn between two rounds.
      const stop = await this.readArrived();
      this.peer.throwIfInterrupted();
      // A client that does not read gets no more rounds, so they cannot pile up here.
      const isDone = (stop || !this.peer.congested) && (await this.ask()) === 'done';
      if (stop || isDone) return stop?.failure;
      if (this.journal.unsavedCount > 0) await this.linger();
      else if (!(await this.peer.wait(this.patienceMs()))) return 'silent';
    }
  }

  /** Records every answer that has arrived, up to a stop, which it returns. */
  private async readArrived(): Promise<{ failure?: Failure } | undefined> {
    const slice = new TimeSlice();
    for (let request; (request = this.peer.take());) {
      if (request.kind === 'stop') return request;
      if (request.kind === 'start') {
        throw new SessionError('out-of-turn', 'start must be sent only once on a stream');
      }
      await this.record(request.answers, slice);
    }
    return undefined;
  }

  /** Keeps every valid answer, and only then throws for the first that was not. */
  private async record(answers: readonly Answer[], slice: TimeSlice): Promise<void> {
    let firstError: SolverError | undefined;
    for (const answer of answers) {
      try {
        if (this.solver.record(answer)) this.accept(answer);
      } catch (error) {
        if (!(error instanceof SolverError)) throw error;
        firstError ??= error;
      }
      if (this.journal.unsavedCount >= ENTRY_ANSWERS) await this.journal.saveAnswers();
      if (slice.spent) await slice.renew();
    }
    if (firstError) throw firstError;
  }

  private accept(answer: Answer): void {
    this.checkRoom(0);
    if (this.journal.unsavedCount === 0) this.saveByMs = performance.now() + LINGER_MS;
    this.journal.add(answer);
  }

  /** Sends the queries that are due, if any are. */
  private async ask(): Promise<'done' | 'waiting'> {
    const { solver, journal, peer } = this;
    if (!solver.waiting) {
      const round = await this.search();
      if (round === 'done') return 'done';
      this.checkRoom(round.queries.length); // Nobody should pay for an answer that will be refused.
      await journal.saveRound(round);
      peer.send({ kind: 'queries', round });
    } else if (this.owesQueries) {
      await journal.saveAnswers();
      peer.send({ kind: 'queries', round: { queries: solver.pending, progress: solver.progress } });
    }
    this.owesQueries = false;
    return 'waiting';
  }

  private async search(): Promise<Round | 'done'> {
    const slice = new TimeSlice();
    for (;;) {
      const outcome = this.solver.step();
      if (outcome !== 'working') return outcome;
      if (slice.spent) {
        if (performance.now() >= this.saveByMs) await this.journal.saveAnswers();
        await slice.renew();
        this.peer.throwIfInterrupted();
      }
    }
  }

  private linger(): Promise<unknown> {
    const leftMs = this.saveByMs - performance.now();
    return leftMs > 0 ? this.peer.wait(leftMs) : this.journal.saveAnswers();
  }

  /** No limit while queries are owed, since the next conversation would not know of them. */
  private patienceMs(): number | undefined {
    if (this.owesQueries) return undefined;
    return PATIENCE_MS * (1 + this.solver.measurementCount / MEASUREMENTS_PER_PATIENCE);
  }

  private checkRoom(more: number): void {
    if (this.solver.measurementCount + more <= this.maxMeasurements) return;
    throw new SessionError(
      'over-limit',
      `answers: the session needs more than the ${this.maxMeasurements} measurements that one may hold`,
    );
  }
}
