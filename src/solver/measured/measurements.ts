import { assess } from '../proof/assessment';
import type { Assessment } from '../proof/assessment';
import { quote, SolverError } from '../error';
import { Ladder } from './ladder';
import { limitsOf } from '../plan/limits';
import type { Limits } from '../plan/limits';
import type { Measurement, Problem } from '../problem';

/** Everything measured of a problem: the only state that a search may depend on. */
export class Measurements {
  /** In order of id, so that no result depends on the order of the problem's platforms. */
  readonly ladders: readonly Ladder[];
  readonly laddersInProblemOrder: readonly Ladder[];
  readonly limits: Limits;
  /** Of any one ladder. */
  readonly mostLevels: number;
  private readonly byId = new Map<string, Ladder>();
  /** How many measurements were asked for, and how many were not. */
  asked = 0;
  volunteered = 0;
  private cachedAssessment: Assessment | undefined;

  constructor(
    readonly problem: Problem,
    readonly gap: number,
  ) {
    const ranked = problem.platforms.toSorted((a, b) => (a.id < b.id ? -1 : 1));
    // `map` gives another kind of array once V8 has compiled its caller, and all code that reads
    // the array is then compiled again. `Array.from` does not.
    this.ladders = Array.from(ranked, (platform, rank) => new Ladder(platform, rank));
    for (const ladder of this.ladders) this.byId.set(ladder.platform.id, ladder);
    this.laddersInProblemOrder = Array.from(problem.platforms, ({ id }) =>
      this.ladderOf(id, 'problem.platforms'),
    );
    this.limits = limitsOf(problem);
    this.mostLevels = problem.platforms.reduce((most, { levels }) => Math.max(most, levels), 0);
  }

  get count(): number {
    return this.asked + this.volunteered;
  }

  get assessment(): Assessment {
    return (this.cachedAssessment ??= assess(this.ladders, this.limits, this.gap));
  }

  /** Whether reading `assessment` would take no work. */
  get isAssessed(): boolean {
    return this.cachedAssessment !== undefined;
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
    this.cachedAssessment = undefined;
  }
}
