import { quote, SolverError } from '../error';
import type { Measurement, Platform } from '../problem';
import { Ladder } from './ladder';

/** Everything measured of a problem: the only state that a search may depend on. */
export class Measurements {
  /** In order of id, so that no result depends on the order of the problem's platforms. */
  readonly ladders: readonly Ladder[];
  readonly laddersInProblemOrder: readonly Ladder[];
  /** How many measurements were asked for, and how many were not. */
  asked = 0;
  volunteered = 0;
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

  add(ladder: Ladder, measurement: Measurement, wasAsked: boolean): void {
    ladder.add(measurement);
    if (wasAsked) this.asked++;
    else this.volunteered++;
  }
}
