import { quote, SolverError } from '../error';
import { isUnavailable, type Answer, type Platform, type Unavailable } from '../problem';
import { Ladder, type Entry } from './ladder';

/** What an answer did: nothing, or added a measurement, or struck or changed a level. */
export type Effect = 'none' | 'added' | 'revised';

/** An answer that differed from the one that stands. */
export interface Refused {
  readonly ladder: Ladder;
  /** The platform's own level. */
  readonly own: number;
  readonly standing: Entry;
  readonly entry: Entry;
}

/** Enough to show a connector's fault, and few enough for one message. */
const MAX_REFUSED = 100;

/** Everything measured of a problem: the only state that a search may depend on. */
export class Measurements {
  /** In order of id, so that no result depends on the order of the problem's platforms. */
  readonly ladders: readonly Ladder[];
  readonly laddersInProblemOrder: readonly Ladder[];
  /** How many levels with an answer were asked for, and how many were not. */
  asked = 0;
  volunteered = 0;
  /** Grows with every change. */
  revision = 0;
  refused: readonly Refused[] = [];
  private readonly byId: ReadonlyMap<string, Ladder>;

  constructor(platforms: readonly Platform[]) {
    const ranked = platforms.toSorted((a, b) => (a.id < b.id ? -1 : 1));
    this.ladders = ranked.map((platform, rank) => new Ladder(platform, rank));
    this.byId = new Map(this.ladders.map((ladder) => [ladder.platform.id, ladder]));
    this.laddersInProblemOrder = platforms.map(({ id }) => this.ladderOf(id, 'problem.platforms'));
  }

  get count(): number {
    return this.asked + this.volunteered;
  }

  /** `field` names where the id came from, should it be unknown. */
  ladderOf(id: string, field: string): Ladder {
    const ladder = this.byId.get(id);
    if (ladder) return ladder;
    throw new SolverError(
      field,
      `must be the id of one of the problem's platforms, but is ${quote(String(id))}`,
    );
  }

  record(ladder: Ladder, answer: Answer | Unavailable, wasAsked: boolean): Effect {
    const { level: own, correction } = answer;
    const [standing, entry] = [ladder.entryAt(own), entryOf(answer)];
    if (standing) {
      const differs = !isSameOutcome(standing, entry);
      if (correction || differs) {
        this.refused = this.refused.filter((other) => other.ladder !== ladder || other.own !== own);
      }
      if (!correction && differs && this.refused.length < MAX_REFUSED) {
        this.refused = [...this.refused, { ladder, own, standing, entry }];
      }
      if (!correction || (!differs && marginalOf(standing) === marginalOf(entry))) return 'none';
    } else if (wasAsked) this.asked++;
    else this.volunteered++;
    ladder.enter(own, entry);
    this.revision++;
    return standing || entry === 'unavailable' ? 'revised' : 'added';
  }
}

function entryOf(answer: Answer | Unavailable): Entry {
  if (isUnavailable(answer)) return 'unavailable';
  const { level, cost, value, marginalCost } = answer;
  // Adding 0 turns −0 into 0.
  return { level, cost: cost + 0, value: value + 0, marginalCost };
}

function isSameOutcome(a: Entry, b: Entry): boolean {
  if (a === 'unavailable' || b === 'unavailable') return a === b;
  return a.cost === b.cost && a.value === b.value;
}

function marginalOf(entry: Entry): number | undefined {
  return entry === 'unavailable' ? undefined : entry.marginalCost;
}
