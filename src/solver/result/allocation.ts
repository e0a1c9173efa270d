import { bidAt } from '../measured/ladder';
import type { Survey } from '../proof/survey';
import { DOUBLE_ROUNDING } from '../plan/limits';
import type { Measurement } from '../problem';
import type { Allocation, LevelShare } from '../solution';

/** The best use of `spend` on a platform, going by its measured levels. */
export function allocationAt(survey: Survey, spend: number): Allocation {
  const [cheaper, dearer] = levelsAround(survey, spend);
  if (cheaper.cost === spend) return wholeAllocation(survey, cheaper);
  const [from, to] = [cheaper, dearer].map(({ level }) => survey.numbering.toOwn(level));
  const share = (spend - cheaper.cost) / (dearer.cost - cheaper.cost);
  return {
    platformId: survey.ladder.platform.id,
    level: from + share * (to - from),
    cost: spend,
    value: cheaper.value + share * (dearer.value - cheaper.value),
    mix: [shareOf(survey, cheaper, 1 - share), shareOf(survey, dearer, share)].filter(
      (part) => part.share > 0,
    ),
    marginalReturn: returnAbove(survey, spend),
  };
}

export function wholeAllocation(survey: Survey, point: Measurement): Allocation {
  return {
    platformId: survey.ladder.platform.id,
    level: survey.numbering.toOwn(point.level),
    cost: point.cost,
    value: point.value,
    mix: [shareOf(survey, point, 1)],
    marginalReturn: returnAbove(survey, point.cost),
  };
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

function shareOf(survey: Survey, { level }: Measurement, share: number): LevelShare {
  const own = survey.numbering.toOwn(level);
  return { level: own, bid: bidAt(survey.ladder.platform, own), share };
}

function returnAbove(survey: Survey, spend: number): number | undefined {
  const { hull } = survey.measured;
  const corner = hull.cornerAt(spend);
  if (corner === hull.last) return undefined;
  return Math.min(Math.max(hull.slopes[corner], 0), Number.MAX_VALUE);
}
