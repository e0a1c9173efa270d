import { setTimeout } from 'node:timers/promises';
import { seeded } from '../../../bench/random';
import type { Query } from '../../../src/solver';
import { portOf, startBalancer } from './relay';
import { spawnDaemon } from './daemon';
import { eventually } from '../eventually';
import { nameOf, withForgetfulClient, withShippedClient } from './fault-clients';
import { connect, storedAnswers } from './raw-client';
import { sample } from '../sample';

const CLIENTS = [withShippedClient, withForgetfulClient].flatMap((client) => Array(3).fill(client));

/** The most paid-for answers from one fault to the next. */
const MAX_ANSWERS_BETWEEN = 150;

interface Trial {
  readonly store: string;
  readonly replicas: number;
  /** Every other one is a SIGKILL, and the rest cut every connection. */
  readonly moments: number;
  /** Called at every 25th moment too. */
  restartDatabase?(): Promise<unknown>;
}

/**
 * Keeps sessions running through a load balancer while faults strike. Each moment is a seeded count
 * of answers and then a seeded delay, so that faults land in every phase of a round.
 */
export async function expectToSurviveFaults(trial: Trial): Promise<void> {
  const [momentRng, loadRng] = [seeded(trial.moments), seeded(trial.replicas)];
  const below = (limit: number, rng = momentRng) => Math.floor(rng() * limit);
  const spawn = () => spawnDaemon(['--store', trial.store]);
  const daemons = await Promise.all(Array.from({ length: trial.replicas }, spawn));
  const alive = () => daemons.filter(({ child }) => !child.killed);
  const { address, cut } = await startBalancer(() => {
    const choices = alive();
    return choices.length > 0 ? portOf(choices[below(choices.length, loadRng)]) : undefined;
  });
  const paid = new Map<string, string[]>();
  let [answers, interruptions, isOver] = [0, 0, false];

  async function keepSolving(client: typeof withShippedClient): Promise<void> {
    while (!isOver) {
      const { problem, answer, optimal } = sample(paid.size);
      const [sessionId, calls] = [`session ${paid.size}`, [] as string[]];
      paid.set(sessionId, calls);
      const pay = async (query: Query) => {
        calls.push(nameOf(query));
        await setTimeout(below(15, loadRng));
        answers++;
        return answer(query);
      };
      const onInterrupted = () => interruptions++;
      const solution = await client({ address, sessionId, problem, pay, onInterrupted });
      expect(solution).toMatchObject({ ...optimal, queries: calls.length });
      expect(calls).toEqual([...new Set(calls)]);
    }
  }

  async function strike(): Promise<void> {
    for (let moment = 1; moment <= trial.moments && !isOver; moment++) {
      const due = answers + 1 + below(MAX_ANSWERS_BETWEEN);
      while (answers < due && !isOver) await setTimeout(1);
      await setTimeout(below(15));
      if (moment % 25 === 0) await trial.restartDatabase?.();
      if (moment % 2 === 1) cut();
      else {
        const victim = below(daemons.length);
        await daemons[victim].stop('SIGKILL');
        daemons[victim] = await spawn();
      }
    }
  }

  const tasks = [strike(), ...CLIENTS.map(keepSolving)];
  await Promise.all(tasks.map((task) => task.finally(() => (isOver = true))));
  expect(interruptions).toBeGreaterThanOrEqual(trial.moments);
  const client = connect(daemons[0].address);
  for (const [sessionId, calls] of paid) {
    const session = await eventually(() => client.get(sessionId));
    expect(storedAnswers(session).map(nameOf).sort()).toEqual(calls.sort());
  }
}
