import type { Ladder } from '../../measured/ladder';
import type { Outcome } from '../../plan/limits';
import { measure } from '../search';
import type { Search } from '../search';

/** The move up to `level` from the level below. */
export interface Step {
  readonly ladder: Ladder;
  readonly level: number;
  readonly marginalCost: number;
}

/** By marginal cost, platform and level: a total order, in which the optimum is a prefix. */
export function compareSteps(a: Step, b: Step): number {
  if (a.marginalCost !== b.marginalCost) return a.marginalCost < b.marginalCost ? -1 : 1;
  return a.ladder.rank - b.ladder.rank || a.level - b.level;
}

export function cheapest(steps: readonly Step[]): Step | undefined {
  return steps.length > 0 ? steps.reduce((a, b) => (compareSteps(a, b) < 0 ? a : b)) : undefined;
}

/** One query where the connector reports marginal costs, else two; a flat step takes more. */
export function* measureStep(ladder: Ladder, level: number): Search<Step> {
  const isKnownToOmit = ladder.count > 0 && ladder.marginalCount === 0;
  yield* isKnownToOmit ? measure(ladder, level - 1, level) : measure(ladder, level);
  const marginalCost = ladder.at(level).marginalCost ?? (yield* chordCost(ladder, level));
  return { ladder, level, marginalCost };
}

/** A flat step has no marginal cost of its own: it takes that of the next step that moves. */
function* chordCost(ladder: Ladder, level: number): Search<number> {
  yield* measure(ladder, level - 1);
  const from = ladder.at(level - 1);
  const moving = isSame(from, ladder.at(level)) ? yield* nextMove(ladder, level) : level;
  if (moving > ladder.levels) return Infinity;
  const to = ladder.at(moving);
  return to.value > from.value ? (to.cost - from.cost) / (to.value - from.value) : Infinity;
}

/**
 * The first level above `level` with another outcome, or one past the top. It gallops up and then
 * halves. Invariant: `same` has the outcome of `level`, and `moved` has another.
 */
function* nextMove(ladder: Ladder, level: number): Search<number> {
  const flat = ladder.at(level);
  let same = level;
  let moved = ladder.levels + 1;
  for (const point of ladder.points) {
    if (point.level <= level || point.level > moved) continue;
    if (isSame(flat, point)) same = point.level;
    else moved = point.level;
  }
  while (moved - same > 1) {
    const probe = Math.min(2 * same - level + 1, Math.floor((same + moved) / 2));
    yield* measure(ladder, probe);
    if (isSame(flat, ladder.at(probe))) same = probe;
    else moved = probe;
  }
  return moved;
}

export function isSame(a: Outcome, b: Outcome): boolean {
  return a.cost === b.cost && a.value === b.value;
}
