import { Solver, type Solution } from '../../solver';
import type { SessionKey, Store } from '../../store/store';
import { Conversation } from './conversation';
import { StepFormat } from './format';
import { Journal, replay } from './journal';
import type { Peer, Start } from './peer';
import { fenced } from '../session-error';

/** A stream that has sent a valid `start`. */
export interface Opening {
  readonly key: SessionKey;
  readonly lease: string;
  readonly start: Start;
  readonly peer: Peer;
}

/**
 * One stream's hold on a session. A round may take days, so the solver is dropped while the client
 * is silent, and rebuilt from the journal when it speaks again.
 */
export class Tenure {
  constructor(
    private readonly store: Store,
    private readonly opening: Opening,
    private readonly maxMeasurements: number,
  ) {}

  async run(isResumed: boolean): Promise<Solution> {
    const { peer } = this.opening;
    let outcome = await this.converse(isResumed ? 'resumed' : 'new');
    while (outcome === 'silent') {
      await peer.wait();
      if (peer.quiet) peer.throwIfInterrupted();
      outcome = await this.converse('woken');
    }
    return outcome;
  }

  private async converse(occasion: 'new' | 'resumed' | 'woken'): Promise<Solution | 'silent'> {
    const { key, lease, start, peer } = this.opening;
    const solver = new Solver(start.problem, start.options);
    const format = new StepFormat(start.problem);
    if (occasion !== 'new') await this.catchUp(solver, format);
    if (occasion !== 'woken') peer.send({ kind: 'started', sessionId: key.id });
    const journal = new Journal(this.store, lease, format);
    const owesQueries = occasion === 'resumed';
    return new Conversation(peer, solver, journal, this.maxMeasurements, owesQueries).run();
  }

  /** Reads the journal under the lease: an earlier stream could add to it until the claim. */
  private async catchUp(solver: Solver, format: StepFormat): Promise<void> {
    const stored = await this.store.read(this.opening.key);
    if (stored?.lease !== this.opening.lease) throw fenced();
    await replay(solver, format, stored.entries);
  }
}
