import { bidAt, type Ladder } from '../measured/ladder';
import type { Query } from '../problem';
import type { Progress } from '../solution';

/** One of a platform's own levels, which keeps its number whatever is struck. */
export interface Asked {
  readonly ladder: Ladder;
  readonly own: number;
}

/** The account of what was asked: the open round, the counts, and how plan and bound closed. */
export class Rounds {
  queries = 0;
  count = 0;
  /** That of the open round. */
  progress: Progress = { queries: 0, rounds: 0 };
  /** The first progress, and each that differs from the one before in plan or bound. */
  private readonly changes: Progress[] = [];
  /** In the order asked. */
  private readonly unanswered = new Map<number, Asked>();

  constructor(private readonly platforms: number) {}

  get isWaiting(): boolean {
    return this.unanswered.size > 0;
  }

  get pending(): Query[] {
    return Array.from(this.unanswered.values(), ({ ladder: { platform }, own }) => {
      return { platformId: platform.id, level: own, bid: bidAt(platform, own) };
    });
  }

  /** The changes so far, and then the present. */
  historyUpTo({ value, upperBound }: Pick<Progress, 'value' | 'upperBound'>): Progress[] {
    return [...this.changes, { queries: this.queries, rounds: this.count, value, upperBound }];
  }

  /** Counts all of the levels, and waits for those that have no answer. */
  open(levels: readonly Asked[], progress: Progress): void {
    this.queries += levels.length;
    this.count++;
    this.progress = progress;
    const last = this.changes.at(-1);
    if (!last || last.value !== progress.value || last.upperBound !== progress.upperBound) {
      this.changes.push(progress);
    }
    for (const asked of levels) {
      const { ladder, own } = asked;
      if (!ladder.entryAt(own)) this.unanswered.set(this.keyOf(ladder, own), asked);
    }
  }

  /** Returns whether the level was asked. */
  noteAnswer(ladder: Ladder, own: number): boolean {
    return this.unanswered.delete(this.keyOf(ladder, own));
  }

  private keyOf({ rank }: Ladder, own: number): number {
    return own * this.platforms + rank;
  }
}
