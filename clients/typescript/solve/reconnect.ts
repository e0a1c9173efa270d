import type { Queries, Solution } from '../../../src/protocol/equibid/v1/solver';
import { backoffMs, pause } from '../backoff';
import { type Endpoint, handshake, openChannel } from '../connection';
import { EquibidError } from '../error';
import type { SolveOptions } from './options';
import { whenAborted } from '../signals';
import { isUnavailable, unreachable } from '../status';
import { type Conversation, runStream } from './stream';

const FIRST_DELAY_MS = 100;
const MOST_DELAY_MS = 10_000;
const HOUR_MS = 3_600_000;

type Patience = Pick<SolveOptions, 'connectTimeoutMs' | 'reconnectTimeoutMs' | 'onReconnect'> & {
  /** True while giving up would waste a query that is being paid for. */
  readonly isBusy: () => boolean;
};

/** Carries one conversation through as many streams as it takes. */
export class Reconnector {
  private reached = false;
  private rounds = -1;
  /** The failures since the daemon last did something useful, and when they began. */
  private outage?: { readonly sinceMs: number; failures: number };

  constructor(
    private readonly endpoint: Endpoint,
    private readonly conversation: Conversation,
    private readonly patience: Patience,
  ) {}

  async run(): Promise<Solution> {
    const { signal } = this.conversation;
    for (;;) {
      signal?.throwIfAborted();
      try {
        return await this.attempt();
      } catch (error) {
        if (signal?.aborted || !isUnavailable(error)) throw error;
        await pause(this.delayAfter(error), signal);
      }
    }
  }

  private async attempt(): Promise<Solution> {
    const { conversation, endpoint } = this;
    const stub = openChannel(endpoint);
    const forget = whenAborted(conversation.signal, () => stub.close());
    let openedMs = Infinity;
    const onQueries = (round: Queries): void => {
      const rounds = round.progress?.rounds ?? 0;
      if (rounds !== this.rounds) this.outage = undefined;
      this.rounds = rounds;
      openedMs = Math.min(openedMs, performance.now());
      conversation.onQueries(round);
    };
    try {
      if (await handshake(stub).finally(forget)) this.reached = true;
      conversation.signal?.throwIfAborted();
      return await runStream(stub, endpoint.metadata, { ...conversation, onQueries });
    } finally {
      // A daemon that reopens the same round and fails at once is still down.
      if (performance.now() - openedMs > MOST_DELAY_MS) this.outage = undefined;
      stub.close();
    }
  }

  /** How long to wait before the next attempt. Throws if there is to be none. */
  private delayAfter(error: EquibidError): number {
    const { connectTimeoutMs = 1000, reconnectTimeoutMs = HOUR_MS, isBusy } = this.patience;
    const { address } = this.endpoint;
    const outage = (this.outage ??= { sinceMs: performance.now(), failures: 0 });
    const timeoutMs = this.reached ? reconnectTimeoutMs : connectTimeoutMs;
    const leftMs = isBusy() ? Infinity : outage.sinceMs + timeoutMs - performance.now();
    if (leftMs <= 0 && !this.reached) throw unreachable(address, error);
    if (leftMs <= 0) {
      const message = `the daemon at ${address} was unavailable for ${timeoutMs} ms: ${error.message}`;
      throw new EquibidError('unavailable', message, { cause: error.cause });
    }
    if (this.reached) this.patience.onReconnect?.(error);
    return Math.min(backoffMs(++outage.failures, FIRST_DELAY_MS, MOST_DELAY_MS), leftMs);
  }
}
