import { bidAt } from '../measured/ladder';
import { DOUBLE_ROUNDING } from '../plan/limits';
import type { Measurement } from '../problem';
import type { Survey } from '../proof/survey';
import type { Allocation, LevelShare } from '../solution';

/** The best use of `spend` on a platform, going by its measured levels. */
export function allocationAt(survey: Survey, spend: number): Allocation {
  return allocationBetween(survey, levelsAround(survey, spend), spend);
}

/** The mix of two levels, the cheaper first, that has this cost. */
export function allocationBetween(
  survey: Survey,
  [cheaper, dearer]: readonly Measurement[],
  spend: number,
): Allocation {
  if (cheaper.cost === spend) return wholeAllocation(survey, cheaper);
  return mixedAllocation(
    survey,
    [cheaper, dearer],
    (spend - cheaper.cost) / (dearer.cost - cheaper.cost),
    spend,
  );
}

/** `share` is that of the second level. */
export function mixedAllocation(
  survey: Survey,
  [first, second]: readonly Measurement[],
  share: number,
  cost: number,
): Allocation {
  const [from, to] = [shareOf(survey, first, 1 - share), shareOf(survey, second, share)];
  return {
    platformId: survey.ladder.platform.id,
    level: from.level + share * (to.level - from.level),
    cost,
    value: first.value + share * (second.value - first.value),
    mix: [from, to].filter((part) => part.share > 0),
    marginalReturn: returnAbove(survey, cost),
  };
}

export function wholeAllocation(survey: Survey, point: Measurement): Allocation {
  return mixedAllocation(survey, [point, point], 0, point.cost);
}

/** The closest two levels on the envelope; on a straight stretch these need not be its corners. */
function levelsAround({ points, measured }: Survey, spend: number): [Measurement, Measurement] {
  const { hull } = measured;
  const corner = hull.cornerAt(spend);
  let cheaper = hull.corners[corner];
  let dearer = hull.corners[Math.min(corner + 1, hull.last)];
  for (const point of points) {
    if (point.cost <= cheaper.cost || point.cost >= dearer.cost) continue;
    if (point.value < hull.valueAt(point.cost) * (1 - DOUBLE_ROUNDING)) continue;
    if (point.cost <= spend) cheaper = point;
    else dearer = point;
  }
  return [cheaper, dearer];
}

function shareOf({ numbering, ladder }: Survey, { level }: Measurement, share: number): LevelShare {
  const own = numbering.toOwn(level);
  return { level: own, bid: bidAt(ladder.platform, own), share };
}

function returnAbove({ measured: { hull } }: Survey, spend: number): number | undefined {
  const corner = hull.cornerAt(spend);
  if (corner === hull.last) return undefined;
  return Math.min(Math.max(hull.slopes[corner], 0), Number.MAX_VALUE);
}
