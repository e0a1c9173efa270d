import type { Ladder } from '../measured/ladder';
import { DOUBLE_ROUNDING } from '../plan/limits';
import type { Measurement } from '../problem';
import type { Allocation, LevelShare } from '../solution';

/** The best use of `spend` on a platform, going by its measured levels. */
export function allocationAt(ladder: Ladder, spend: number): Allocation {
  const [cheaper, dearer] = levelsAround(ladder, spend);
  if (cheaper.cost === spend) return wholeAllocation(ladder, cheaper);
  const share = (spend - cheaper.cost) / (dearer.cost - cheaper.cost);
  return {
    platformId: ladder.platform.id,
    level: cheaper.level + share * (dearer.level - cheaper.level),
    cost: spend,
    value: cheaper.value + share * (dearer.value - cheaper.value),
    mix: [shareOf(ladder, cheaper, 1 - share), shareOf(ladder, dearer, share)].filter(
      (part) => part.share > 0,
    ),
    marginalReturn: returnAbove(ladder, spend),
  };
}

export function wholeAllocation(ladder: Ladder, point: Measurement): Allocation {
  return {
    platformId: ladder.platform.id,
    level: point.level,
    cost: point.cost,
    value: point.value,
    mix: [shareOf(ladder, point, 1)],
    marginalReturn: returnAbove(ladder, point.cost),
  };
}

/** The closest two levels on the envelope; on a straight stretch these need not be its corners. */
function levelsAround({ survey }: Ladder, spend: number): [Measurement, Measurement] {
  const { points } = survey;
  const { hull } = survey.measured;
  const corner = hull.cornerAt(spend);
  let cheaper = points.indexAt(hull.level(corner));
  let dearer = points.indexAt(hull.level(Math.min(corner + 1, hull.last)));
  for (let index = 0; index <= points.last; index++) {
    const cost = points.cost(index);
    if (cost <= points.cost(cheaper) || cost >= points.cost(dearer)) continue;
    if (points.value(index) < hull.valueAt(cost) * (1 - DOUBLE_ROUNDING)) continue;
    if (cost <= spend) cheaper = index;
    else dearer = index;
  }
  return [points.at(cheaper), points.at(dearer)];
}

function shareOf(ladder: Ladder, { level }: Measurement, share: number): LevelShare {
  return { level, bid: ladder.bidAt(level), share };
}

function returnAbove({ survey }: Ladder, spend: number): number | undefined {
  const { hull } = survey.measured;
  const corner = hull.cornerAt(spend);
  if (corner === hull.last) return undefined;
  return Math.min(Math.max(hull.slope(corner), 0), Number.MAX_VALUE);
}
