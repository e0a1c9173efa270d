import type { Ladder } from './ladder';
import type { Query } from './problem';
import type { Ask } from './search/search';
import type { Progress, Round } from './solution';

/** The account of what was asked: the open round, the counts, and how plan and bound closed. */
export class Rounds {
  queries = 0;
  count = 0;
  /** That of the open round. */
  progress: Progress = { queries: 0, rounds: 0 };
  /** The first progress, and each that differs from the one before in plan or bound. */
  readonly history: Progress[] = [];
  private readonly unanswered = new Map<Ladder, Set<number>>();

  get isWaiting(): boolean {
    return this.unanswered.size > 0;
  }

  get pending(): Query[] {
    return [...this.unanswered].flatMap(([ladder, levels]) =>
      [...levels].map((level) => queryOf({ ladder, level })),
    );
  }

  open(asks: readonly Ask[], progress: Progress): Round {
    this.queries += asks.length;
    this.count++;
    this.progress = progress;
    const last = this.history.at(-1);
    if (!last || last.value !== progress.value || last.upperBound !== progress.upperBound) {
      this.history.push(progress);
    }
    for (const { ladder, level } of asks) {
      if (ladder.has(level)) continue;
      ladder.dropSurvey();
      this.unanswered.set(ladder, (this.unanswered.get(ladder) ?? new Set<number>()).add(level));
    }
    return { queries: asks.map(queryOf), progress };
  }

  /** Returns whether the level was asked. */
  noteAnswer(ladder: Ladder, level: number): boolean {
    const levels = this.unanswered.get(ladder);
    if (!levels?.delete(level)) return false;
    if (levels.size === 0) this.unanswered.delete(ladder);
    return true;
  }
}

function queryOf({ ladder, level }: Ask): Query {
  return { platformId: ladder.platform.id, level, bid: ladder.bidAt(level) };
}
