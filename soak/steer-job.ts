import { between, seeded } from '../bench/random';
import {
  Control,
  SteerProblem,
  type Outcome,
  type SteerResponse,
} from '../src/protocol/equibid/v1/solver';
import type { Caller } from './caller';
import { outcomeRecord, type Job } from './job';

const DAYS = 12;

/** The platforms that each of two reporters speaks for. */
const REPORTERS = [
  ['search', 'video'],
  ['social', 'display'],
];

const FIRST_SETTING = 100;

const PROBLEM = SteerProblem.fromPartial({
  platforms: REPORTERS.flat().map((id) => ({ id, control: Control.CONTROL_BUDGET })),
  dailyBudget: 450,
});

const dateOf = (day: number): string => `2026-03-${String(day).padStart(2, '0')}`;

/**
 * Steers a generated market. Each day two reporters call at once, each with its own platforms'
 * outcomes and never again, and then a call without outcomes gets the settings that the day runs at.
 */
export function steerJob(seed: number): Job {
  return async (sessionId, callers) => {
    const rng = seeded(seed);
    const { tally } = callers[0];
    const replies: SteerResponse[] = [];
    const acknowledged: string[] = [];

    function outcomeOf(platformId: string, day: number): Outcome {
      const given = replies.at(-1)?.settings.find((each) => each.platformId === platformId);
      const setting = given?.setting ?? FIRST_SETTING;
      const cost = setting * between(rng, 0.9, 1);
      const value = Math.sqrt(cost) * between(rng, 10, 30);
      return { platformId, date: dateOf(day), setting, cost, value, unusual: false };
    }

    async function report(
      caller: Caller,
      day: number,
      outcomes: Outcome[],
    ): Promise<SteerResponse> {
      const reply = await caller.steer({
        sessionId,
        problem: PROBLEM,
        date: dateOf(day + 1),
        outcomes,
      });
      acknowledged.push(...outcomes.map(outcomeRecord));
      if (outcomes.length > 0) tally.acknowledged();
      return reply;
    }

    for (let day = 1; day <= DAYS; day++) {
      const news = REPORTERS.map((ids) => ids.map((id) => outcomeOf(id, day)));
      await Promise.all(news.map((outcomes, index) => report(callers[index], day, outcomes)));
      replies.push(await report(callers[0], day, []));
      await callers[0].think();
    }
    tally.counts.steerings++;
    tally.counts.outcomes += acknowledged.length;
    return { result: replies, acknowledged };
  };
}
