import { unaskedCurrentLevels } from '../measured/current';
import { findConflict } from '../plan/groups';
import { exceeds, type Limits, type SpendBounds } from '../plan/limits';
import type { Survey } from './survey';
import { impossible, type Judgement } from './verdict';

/** What is to be said if the spend bounds are unknown, or leave no plan whatever the values are. */
export function boundsConflict(surveys: readonly Survey[], limits: Limits): Judgement | undefined {
  const unbounded = surveys.filter(({ bounds }) => !bounds);
  if (unbounded.length > 0) {
    const canBeKnown = unbounded.some(({ ladder }) => unaskedCurrentLevels(ladder).length > 0);
    return { verdict: canBeKnown ? undefined : 'uncertified', usesShapes: false };
  }
  for (const { bounds, ladder } of surveys) {
    if (!bounds || !exceeds(bounds.minSpend, bounds.maxSpend)) continue;
    const shortfall = bounds.minSpend - bounds.maxSpend;
    return impossible({ constraint: 'max-change', shortfall, platformId: ladder.platform.id }, []);
  }

  const { groups = [], budget } = limits;
  const stated = findConflict(
    surveys.map(({ measured }) => measured),
    groups,
    budget,
  );
  if (stated) return impossible(stated, []);

  // What is left is a floor above all that the top levels cost.
  const short = surveys.find(({ optimistic }) => optimistic && !optimistic.hasFloor);
  if (short) {
    const shortfall = short.measured.minSpend - reachOf(short).maxSpend;
    const platformId = short.ladder.platform.id;
    return impossible({ constraint: 'min-spend', shortfall, platformId }, surveys);
  }
  const conflict =
    groups.length > 0 ? findConflict(surveys.map(reachOf), groups, budget) : undefined;
  return conflict && impossible(conflict, surveys);
}

/** What a platform may be able to spend. */
function reachOf({ measured: { minSpend, maxSpend }, optimistic }: Survey): SpendBounds {
  const dearest = optimistic?.hull.corners.at(-1)?.cost ?? Infinity;
  return { minSpend, maxSpend: Math.min(maxSpend, dearest) };
}
