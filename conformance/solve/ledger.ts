import assert from 'node:assert/strict';
import type { Measurement } from '../../clients/typescript';
import type { Call, Outcome, SolveJob } from '../contract';
import type { Landscape } from './market';
import type { Behaviour } from './scenario';

/** What a session's connector has been paid for, over all runs. It refuses to be paid twice. */
export class Ledger {
  /** By platform and level, the answer that stands. */
  readonly replies = new Map<string, Map<number, Measurement | 'unavailable'>>();
  private readonly landscapes: ReadonlyMap<string, Landscape>;

  constructor(private readonly market: readonly Landscape[]) {
    this.landscapes = new Map(market.map((landscape) => [landscape.id, landscape]));
    for (const { id } of market) this.replies.set(id, new Map());
  }

  /** Notes the answers that a job begins with. */
  give(answers: SolveJob['answers']): void {
    for (const answer of answers) {
      const { platformId, level, correction } = answer;
      const replies = this.replies.get(platformId)!;
      if (replies.has(level) && !correction) continue;
      if ('unavailable' in answer) replies.set(level, 'unavailable');
      else
        replies.set(level, {
          level,
          cost: answer.cost,
          value: answer.value,
          marginalCost: answer.marginalCost,
        });
    }
  }

  /** Throws unless the client had a right to make this call. */
  admit({ platformId, level, bid }: Call['query']): void {
    const landscape = this.landscapes.get(platformId);
    assert(
      landscape && Number.isInteger(level) && level >= 1 && level <= landscape.levels,
      `the connector was asked for ${nameOf({ platformId, level })}, which does not exist`,
    );
    const expected = landscape.bids?.[level - 1] ?? level;
    assert(
      bid === expected,
      `the bid of ${nameOf({ platformId, level })} is ${expected}, not ${bid}`,
    );
    assert(
      !this.replies.get(platformId)?.has(level),
      `the connector was called again for ${nameOf({ platformId, level })}, after it had replied`,
    );
  }

  /** Ends an admitted call, which was attempt number `attempt` at its level. */
  answer(
    { platformId, level, bid }: Call['query'],
    behaviour: Behaviour,
    attempt: number,
  ): Outcome {
    const { fault, faultTimes = Infinity } = behaviour;
    const isFirst = platformId === this.market[0].id;
    if (fault && isFirst && attempt <= faultTimes) return FAULTS[fault];

    const landscape = this.landscapes.get(platformId)!;
    const replies = this.replies.get(platformId)!;
    if (behaviour.gaps && isFirst && level % 2 === 1) {
      replies.set(level, 'unavailable');
      return { unavailable: true };
    }
    const measure = (level: number): Measurement => {
      const { cost, value, marginalCost } = landscape.at(level);
      return { level, cost, value, marginalCost: behaviour.marginals ? marginalCost : undefined };
    };
    const { cost, value, marginalCost } = measure(level);
    const volunteered = {
      none: () => [],
      curve: () => Array.from({ length: landscape.levels }, (_, below) => measure(below + 1)),
      repeats: () =>
        [...replies.keys()].map(measure).map((first) => ({ ...first, cost: first.cost + 1 })),
    }[behaviour.volunteers ?? 'none']();
    for (const measurement of [measure(level), ...volunteered]) {
      if (!replies.has(measurement.level)) replies.set(measurement.level, measurement);
    }
    return {
      reply: { cost, value, marginalCost, bid: behaviour.bids ? bid : undefined, volunteered },
    };
  }
}

export const FAULT_MESSAGE = 'the platform is down';

const FAULTS: Record<NonNullable<Behaviour['fault']>, Outcome> = {
  error: { error: FAULT_MESSAGE, terminal: false },
  terminal: { error: FAULT_MESSAGE, terminal: true },
  later: { later: true },
  'negative-cost': { reply: { cost: -1, value: 1, volunteered: [] } },
  'wrong-bid': { reply: { cost: 1, value: 1, bid: 0.1, volunteered: [] } },
};

export function nameOf({ platformId, level }: { platformId: string; level: number }): string {
  return `level ${level} of ${JSON.stringify(platformId)}`;
}
