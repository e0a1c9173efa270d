import { cornerAt, slopeBetween, valueAt } from './envelope';
import type { Ladder } from './ladder';
import { DOUBLE_ROUNDING } from './limits';
import type { Measurement } from './problem';
import type { Allocation, LevelShare } from './solution';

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
  const { hull } = survey.measured;
  const corner = cornerAt(hull, spend);
  let cheaper = hull[corner];
  let dearer = hull.at(corner + 1) ?? cheaper;
  for (const point of survey.points) {
    if (point.cost <= cheaper.cost || point.cost >= dearer.cost) continue;
    if (point.value < valueAt(hull, point.cost) * (1 - DOUBLE_ROUNDING)) continue;
    if (point.cost <= spend) cheaper = point;
    else dearer = point;
  }
  return [cheaper, dearer];
}

function shareOf(ladder: Ladder, { level }: Measurement, share: number): LevelShare {
  return { level, bid: ladder.bidAt(level), share };
}

function returnAbove({ survey }: Ladder, spend: number): number | undefined {
  const { hull } = survey.measured;
  const corner = cornerAt(hull, spend);
  if (corner === hull.length - 1) return undefined;
  return Math.min(Math.max(slopeBetween(hull[corner], hull[corner + 1]), 0), Number.MAX_VALUE);
}
