import { answerTo } from '../bench/daemon/answers';
import { randomSteps } from '../bench/families';
import { generate } from '../bench/instances';
import { problemOf } from '../bench/play';
import { solve } from '../clients/typescript';
import {
  SolveRequest,
  type Query,
  type Solution,
  type SolveResponse,
} from '../src/protocol/equibid/v1/solver';
import type { Answer } from '../src/solver';
import type { Caller } from './caller';
import { answerRecord, type Job } from './job';

interface Task {
  readonly sessionId: string;
  readonly problem: {
    readonly platforms: { id: string; levels: number }[];
    readonly budget?: number;
    readonly targetRoas?: number;
  };
  readonly connector: (query: Query) => Promise<Answer>;
}

type Client = (task: Task, caller: Caller) => Promise<Solution>;

const nameOf = ({ platformId, level }: Query): string => `${platformId} at ${level}`;

/** Solves a generated problem of several rounds, and notes every call of its connector. */
export function solveJob(seed: number, client: Client): Job {
  const instance = generate(randomSteps, 4, 500, seed);
  const { platforms, budget, targetRoas } = problemOf(instance);
  const problem = {
    platforms: platforms.map(({ id, levels }) => ({ id, levels })),
    budget,
    targetRoas,
  };
  return async (sessionId, [caller]) => {
    const { counts, findings } = caller.tally;
    const paid = new Map<string, Answer>();
    async function connector(query: Query): Promise<Answer> {
      const [name, answer] = [nameOf(query), answerTo(instance, query)];
      if (paid.has(name)) findings.askedTwice.push(`${sessionId}: ${name}`);
      paid.set(name, answer);
      await caller.think();
      return answer;
    }
    const solution = await client({ sessionId, problem, connector }, caller);
    counts.solves++;
    counts.answers += paid.size;
    const acknowledged = [...paid.values()].map(answerRecord);
    return { result: { ...solution, sessionId: '' }, acknowledged };
  };
}

export const shippedClient: Client = ({ sessionId, problem, connector }, caller) => {
  const { address, tally, signal } = caller;
  return solve({
    ...{ address, signal, sessionId, ...problem },
    platforms: problem.platforms.map((platform) => ({ ...platform, connector })),
    connectTimeoutMs: 600_000,
    onProgress: () => tally.acknowledged(),
  });
};

/**
 * The shipped client resends all its answers, which would hide their loss. This one forgets each
 * answer as soon as a later round acknowledges it, and so pays again if the daemon has lost it.
 */
export const forgetfulClient: Client = ({ sessionId, problem, connector }, caller) => {
  const start = SolveRequest.fromPartial({
    message: { $case: 'start', value: { sessionId, problem } },
  });
  const unacknowledged = new Map<string, Promise<Answer>>();
  let latestRound = 0;

  return caller.retry(async (stub, patienceMs) => {
    const stream = stub.solve();
    const silence = setTimeout(() => stream.cancel(), patienceMs);
    const send = (answer: Answer): void => {
      if (stream.writable)
        stream.write({ message: { $case: 'answers', value: { answers: [answer] } } });
    };
    try {
      stream.write(start);
      for await (const { message } of stream as AsyncIterable<SolveResponse>) {
        silence.refresh();
        if (message?.$case === 'solution') return message.value;
        if (message?.$case !== 'queries') continue;
        const round = message.value.progress?.rounds ?? 0;
        if (round > latestRound) {
          unacknowledged.clear();
          caller.tally.acknowledged();
        }
        latestRound = round;
        for (const query of message.value.queries) {
          const answer = unacknowledged.get(nameOf(query)) ?? connector(query);
          unacknowledged.set(nameOf(query), answer);
          void answer.then(send);
        }
      }
      throw new Error(`${sessionId}: the stream ended with OK, and without a solution`);
    } finally {
      clearTimeout(silence);
      stream.on('error', () => undefined).cancel();
    }
  });
};
