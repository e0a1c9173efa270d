import { setImmediate } from 'node:timers/promises';
import type { Round, Solution, Solver } from '../../solver';
import { SessionError } from '../session-error';
import { TimeSlice } from '../time-slice';
import { lastSolution } from './ending';
import { ENTRY_ANSWERS } from './journal/format';
import type { Journal } from './journal/journal';
import type { Opening } from './opening';
import type { AnyAnswer, Peer, Stop } from './peer';
import { recordAll } from './journal/replay';

/** How long answers wait for the rest of their round, so that a quick round takes one commit. */
const LINGER_MS = 10;

/**
 * How long a silent client keeps its solver in memory. A larger one is kept longer, so that
 * rebuilding it from the journal takes a small share of the time however the client paces itself.
 */
const PATIENCE_MS = 1_000;
const MEASUREMENTS_PER_PATIENCE = 1_000;

/** A solver's talk with a client. Nothing is sent until all that it depends on is stored. */
export class Conversation {
  private readonly peer: Peer;
  private saveByMs = 0;

  constructor(
    private readonly opening: Opening,
    private readonly solver: Solver,
    private readonly journal: Journal,
    /** Whether the open round, if there is one, has yet to be sent on this stream. */
    private owesQueries: boolean,
  ) {
    this.peer = opening.peer;
  }

  /**
   * Resolves with the stored solution, or once the client has long been silent. However it ends,
   * the answers it accepted are stored first.
   */
  async run(): Promise<Solution | 'silent'> {
    try {
      await this.takeStart();
      const ending = await this.converse();
      if (ending === 'silent') return ending;
      const solution = lastSolution(this.solver, ending);
      await this.journal.saveSolution(solution);
      return solution;
    } finally {
      await this.journal.saveAnswers();
    }
  }

  private async takeStart(): Promise<void> {
    const slice = new TimeSlice();
    for (const answers of this.opening.early.splice(0)) await this.record(answers, slice);
    await this.journal.saveAnswers();
    this.opening.acknowledge();
  }

  /** Returns when the search is done, or with the client's stop. */
  private async converse(): Promise<Stop | undefined | 'silent'> {
    for (;;) {
      await setImmediate(); // Other sessions get their turn between two rounds.
      const stop = await this.readArrived();
      this.peer.throwIfInterrupted();
      // A client that does not read gets no more rounds, so they cannot pile up here.
      const isDone = (stop || !this.peer.congested) && (await this.ask()) === 'done';
      if (stop || isDone) return stop;
      if (this.journal.unsavedCount > 0) await this.linger();
      else if (!(await this.peer.wait(this.patienceMs()))) return 'silent';
    }
  }

  /** Records every answer that has arrived, up to a stop, which it returns. */
  private async readArrived(): Promise<Stop | undefined> {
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
  private async record(answers: readonly AnyAnswer[], slice: TimeSlice): Promise<void> {
    const error = await recordAll(this.solver, answers, slice, (answer) => this.accept(answer));
    if (error) throw error;
  }

  private async accept(answer: AnyAnswer): Promise<void> {
    const { journal } = this;
    if (journal.unsavedCount === 0) this.saveByMs = performance.now() + LINGER_MS;
    journal.add(answer);
    if (journal.unsavedCount >= ENTRY_ANSWERS) await journal.saveAnswers();
  }

  /** Sends the queries that are due, if any are. */
  private async ask(): Promise<'done' | 'waiting'> {
    const { opening, solver, journal } = this;
    const isOpen = solver.waiting;
    if (isOpen && !this.owesQueries) return 'waiting';
    const round = await this.search();
    if (round === 'done') return 'done';
    await (isOpen ? journal.saveAnswers() : journal.saveRound(round));
    opening.ask(round);
    this.owesQueries = false;
    return 'waiting';
  }

  /** What is left of the open round, or else the next. */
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

  /** No limit while queries or refusals are owed, since the journal holds neither debt. */
  private patienceMs(): number | undefined {
    if (this.owesQueries || this.solver.refusals.length > 0) return undefined;
    return PATIENCE_MS * (1 + this.solver.measurementCount / MEASUREMENTS_PER_PATIENCE);
  }
}
