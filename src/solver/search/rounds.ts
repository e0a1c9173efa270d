import type { Ladder } from '../measured/ladder';
import type { Query } from '../problem';
import type { Progress, Round } from '../solution';
import type { Ask } from './search';

/** The account of what was asked: the open round, the counts, and how plan and bound closed. */
export class Rounds {
  queries = 0;
  count = 0;
  /** That of the open round. */
  progress: Progress = { queries: 0, rounds: 0 };
  /** The first progress, and each that differs from the one before in plan or bound. */
  private readonly changes: Progress[] = [];
  /** In the order asked. */
  private readonly unanswered = new Map<number, Ask>();

  constructor(private readonly platforms: number) {}

  get isWaiting(): boolean {
    return this.unanswered.size > 0;
  }

  get pending(): Query[] {
    return Array.from(this.unanswered.values(), queryOf);
  }

  /** The changes so far, and then the present. */
  historyUpTo({ value, upperBound }: Pick<Progress, 'value' | 'upperBound'>): Progress[] {
    return [...this.changes, { queries: this.queries, rounds: this.count, value, upperBound }];
  }

  /** Counts all of the asks, and waits for those that are not measured. */
  open(asks: readonly Ask[], progress: Progress): Round {
    this.queries += asks.length;
    this.count++;
    this.progress = progress;
    const last = this.changes.at(-1);
    if (!last || last.value !== progress.value || last.upperBound !== progress.upperBound) {
      this.changes.push(progress);
    }
    for (const ask of asks) {
      if (!ask.ladder.has(ask.level)) this.unanswered.set(this.keyOf(ask.ladder, ask.level), ask);
    }
    return { queries: asks.map(queryOf), progress };
  }

  /** Returns whether the level was asked. */
  noteAnswer(ladder: Ladder, level: number): boolean {
    return this.unanswered.delete(this.keyOf(ladder, level));
  }

  private keyOf({ rank }: Ladder, level: number): number {
    return level * this.platforms + rank;
  }
}

function queryOf({ ladder, level }: Ask): Query {
  return { platformId: ladder.platform.id, level, bid: ladder.bidAt(level) };
}
