import type { Queries, Solution } from '../../../src/protocol/equibid/v1/solver';
import type { Endpoint } from '../connection';
import { Dialer, MOST_DELAY_MS, type Patience } from '../dialer';
import { type Conversation, runStream } from './stream';

const HOUR_MS = 3_600_000;

/** Carries one conversation through as many streams as it takes. */
export function converse(
  endpoint: Endpoint,
  conversation: Conversation,
  { reconnectTimeoutMs = HOUR_MS, ...patience }: Patience,
  isBusy: () => boolean,
): Promise<Solution> {
  const dialer = new Dialer(endpoint, conversation.signal);
  let lastRounds = -1;
  return dialer.persist({ ...patience, reconnectTimeoutMs, isBusy }, async (stub) => {
    let openedMs = Infinity;
    const onQueries = (round: Queries): void => {
      const rounds = round.progress?.rounds ?? 0;
      if (rounds !== lastRounds) dialer.endOutage();
      lastRounds = rounds;
      openedMs = Math.min(openedMs, performance.now());
      conversation.onQueries(round);
    };
    try {
      return await runStream(stub, endpoint.metadata, { ...conversation, onQueries });
    } finally {
      // A daemon that reopens the same round and fails at once is still down.
      if (performance.now() - openedMs > MOST_DELAY_MS) dialer.endOutage();
    }
  });
}
