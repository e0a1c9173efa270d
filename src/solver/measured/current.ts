/** What a platform does today, and the spend bounds that follow from it. */
import type { Outcome, SpendBounds } from '../plan/limits';
import type { Measurement } from '../problem';
import type { Ladder } from './ladder';

/** The one or two of the platform's own levels that its current level lies at or between. */
export function currentLevels({ platform: { currentLevel } }: Ladder): number[] {
  if (currentLevel === undefined) return [];
  return [...new Set([Math.floor(currentLevel), Math.ceil(currentLevel)])];
}

/** Those of them that have no answer yet. */
export function unaskedCurrentLevels(ladder: Ladder): number[] {
  return currentLevels(ladder).filter((own) => own > 0 && !ladder.entryAt(own));
}

/** The points that today's outcome mixes, and that outcome; absent until all are measured. */
export function currentOf(ladder: Ladder): (Outcome & { points: Measurement[] }) | undefined {
  const levels = currentLevels(ladder);
  const isMeasured = (own: number): boolean => own === 0 || typeof ladder.entryAt(own) === 'object';
  if (levels.length === 0 || !levels.every(isMeasured)) return undefined;
  const points = levels.map((own) => ladder.at(ladder.numbering.fromOwn(own)));
  const [from, to = from] = points;
  const share = (ladder.platform.currentLevel ?? 0) % 1;
  return {
    points,
    cost: from.cost + share * (to.cost - from.cost),
    value: from.value + share * (to.value - from.value),
  };
}

/** Absent while a largest change has no current cost to go from. The least may be above the most. */
export function spendBoundsOf(ladder: Ladder): SpendBounds | undefined {
  const { minSpend = 0, maxSpend = Infinity, maxChange } = ladder.platform;
  if (maxChange === undefined) return { minSpend, maxSpend };
  const current = currentOf(ladder);
  return (
    current && {
      minSpend: Math.max(minSpend, current.cost * (1 - maxChange)),
      maxSpend: Math.min(maxSpend, current.cost * (1 + maxChange)),
    }
  );
}
