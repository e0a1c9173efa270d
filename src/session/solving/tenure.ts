import type { Solution } from '../../solver';
import type { Store } from '../../store/store';
import { fenced } from '../session-error';
import { Conversation } from './conversation';
import { Journal } from './journal/journal';
import type { Opening } from './opening';
import { replay } from './journal/replay';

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
    const { store, opening, maxMeasurements } = this;
    const { problem, options, fromSession } = opening;
    const isBlank = occasion === 'new' && fromSession === undefined;
    const { solver, answerCount } = await replay(
      problem,
      options,
      isBlank ? [] : await this.read(),
    );
    const journal = new Journal(store, opening, answerCount, maxMeasurements);
    return new Conversation(opening, solver, journal, occasion === 'resumed').run();
  }

  /** Reads the journal under the lease: an earlier stream could add to it until the claim. */
  private async read(): Promise<readonly string[]> {
    const stored = await this.store.read(this.opening.key);
    if (stored?.lease !== this.opening.lease) throw fenced();
    return stored.entries;
  }
}
