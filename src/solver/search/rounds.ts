import type { Ladder } from '../measured/ladder';
import { OpenAsks } from './open-asks';
import type { Query } from '../problem';
import type { Ask } from './search';
import type { Progress, Round } from '../solution';

/** The account of what was asked: the open round, the counts, and how plan and bound closed. */
export class Rounds {
  queries = 0;
  count = 0;
  /** That of the open round. */
  progress: Progress = { queries: 0, rounds: 0 };
  /** The first progress, and each that differs from the one before in plan or bound. */
  readonly history: Progress[] = [];
  private readonly unanswered: OpenAsks;

  constructor(platforms: number) {
    this.unanswered = new OpenAsks(platforms);
  }

  get isWaiting(): boolean {
    return this.unanswered.size > 0;
  }

  get pending(): Query[] {
    return this.unanswered.list().map(queryOf);
  }

  open(asks: readonly Ask[], progress: Progress): Round {
    this.queries += asks.length;
    this.count++;
    this.progress = progress;
    const last = this.history.at(-1);
    if (!last || last.value !== progress.value || last.upperBound !== progress.upperBound) {
      this.history.push(progress);
    }
    this.unanswered.add(asks);
    return { queries: asks.map(queryOf), progress };
  }

  /** Returns whether the level was asked. */
  noteAnswer(ladder: Ladder, level: number): boolean {
    return this.unanswered.delete(ladder, level);
  }
}

function queryOf({ ladder, level }: Ask): Query {
  return { platformId: ladder.platform.id, level, bid: ladder.bidAt(level) };
}
