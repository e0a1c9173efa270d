import assert from 'node:assert/strict';
import type { Measurement } from '../clients/typescript';
import type { Call, Outcome } from './contract';
import type { Landscape } from './market';
import type { Behaviour } from './scenario';

/** What a session's connector has been paid for, over all runs. It refuses to be paid twice. */
export class Ledger {
  /** By platform and level, the first reply. */
  readonly replies = new Map<string, Map<number, Measurement>>();
  private readonly landscapes: ReadonlyMap<string, Landscape>;

  constructor(private readonly market: readonly Landscape[]) {
    this.landscapes = new Map(market.map((landscape) => [landscape.id, landscape]));
    for (const { id } of market) this.replies.set(id, new Map());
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
  answer({ platformId, level }: Call['query'], behaviour: Behaviour, attempt: number): Outcome {
    const { fault, faultTimes = Infinity } = behaviour;
    if (fault && platformId === this.market[0].id && attempt <= faultTimes) return FAULTS[fault];

    const landscape = this.landscapes.get(platformId)!;
    const replies = this.replies.get(platformId)!;
    const measure = (level: number): Measurement => {
      const { cost, value, marginalCost } = landscape.at(level);
      return { level, cost, value, marginalCost: behaviour.marginals ? marginalCost : undefined };
    };
    const { cost, value, marginalCost } = measure(level);
    const volunteered = {
      none: () => [],
      curve: () => Array.from({ length: landscape.levels }, (_, below) => measure(below + 1)),
      repeats: () => [...replies.values()].map((first) => ({ ...first, cost: first.cost + 1 })),
    }[behaviour.volunteers ?? 'none']();
    for (const measurement of [measure(level), ...volunteered]) {
      if (!replies.has(measurement.level)) replies.set(measurement.level, measurement);
    }
    return { reply: { cost, value, marginalCost, volunteered } };
  }
}

export const FAULT_MESSAGE = 'the platform is down';

const FAULTS: Record<NonNullable<Behaviour['fault']>, Outcome> = {
  error: { error: FAULT_MESSAGE, terminal: false },
  terminal: { error: FAULT_MESSAGE, terminal: true },
  later: { later: true },
  'negative-cost': { reply: { cost: -1, value: 1, volunteered: [] } },
};

export function nameOf({ platformId, level }: { platformId: string; level: number }): string {
  return `level ${level} of ${JSON.stringify(platformId)}`;
}
