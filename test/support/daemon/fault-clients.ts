/** Two ways to carry a session through faults. Each notes every call of its connector. */
import { setTimeout } from 'node:timers/promises';
import { solve } from '../../../clients/typescript';
import type { Query, Solution } from '../../../src/protocol/equibid/v1/solver';
import type { Answer, Problem } from '../../../src/solver';
import { connect } from './raw-client';

export interface Job {
  readonly address: string;
  readonly sessionId: string;
  readonly problem: Problem;
  pay(query: Query): Promise<Answer>;
  onInterrupted(): void;
}

export const nameOf = ({ platformId, level }: Query) => `${platformId} at ${level}`;

export function withShippedClient({ problem, pay, onInterrupted, ...job }: Job): Promise<Solution> {
  const platforms = problem.platforms.map((platform) => ({ ...platform, connector: pay }));
  const patience = { connectTimeoutMs: 600_000, onReconnect: onInterrupted };
  return solve({ ...job, ...problem, ...patience, platforms });
}

/**
 * The shipped client resends all its answers, which would hide their loss. This one forgets each
 * answer as soon as a later round acknowledges it, and so pays again if the daemon has lost it.
 */
export async function withForgetfulClient(job: Job): Promise<Solution> {
  const unacknowledged = new Map<string, Promise<Answer>>();
  let latestRound = 0;
  for (; ; await setTimeout(50)) {
    const client = connect(job.address);
    const stream = client.start(job);
    try {
      for (let message; (message = await stream.next());) {
        if (message.$case === 'solution') return message.value;
        if (message.$case !== 'queries') continue;
        const round = message.value.progress?.rounds ?? 0;
        expect(round).toBeGreaterThanOrEqual(latestRound);
        if (round > latestRound) unacknowledged.clear();
        latestRound = round;
        for (const query of message.value.queries) {
          const answer = unacknowledged.get(nameOf(query)) ?? job.pay(query);
          unacknowledged.set(nameOf(query), answer);
          void answer.then((answer) => stream.send('answers', { answers: [answer] }));
        }
      }
    } finally {
      client.stub.close();
    }
    expect(await stream.ended).toMatch(/^(UNAVAILABLE|CANCELLED|INTERNAL: .*RST_STREAM)/);
    if (stream.received.length > 0) job.onInterrupted();
  }
}
