import type { Ladder } from '../../measured/ladder';
import type { Measurement } from '../../problem';
import type { Run } from '../../proof/runs';
import { excessOf } from './doubt';
import type { Doubt } from './doubt';
import { clamp } from '../../plan/clamp';

/** An extrapolation is followed over at most this share of the levels that are left. */
const MOST_EXTRAPOLATED = 0.8;
/** After this many overdue queries, each one halves its run. */
const OVERDUE_QUERIES = 3;

/** What the model says of a platform. */
export interface Aim {
  /** The best level. */
  readonly level: number;
  /** Levels closer together than this need not be told apart; at least 1. */
  readonly spacing: number;
}

/**
 * The level to ask on a concave platform: the model's, if that is in doubt, and else next to it.
 * It is measured off from `edge`, the end of the run that is nearer the best measured level.
 */
export function nextLevel(doubt: Doubt, aim: Aim, price: number): number {
  const { ladder } = doubt;
  const top = ladder.platform.levels;
  const run = runAimedAt(doubt, aim, price) ?? doubt.run;
  const { below, above } = run;
  if (run.peak.ray === Infinity && below.level > 0 && below.cost === 0) return top;

  const width = (above?.level ?? top + 1) - below.level;
  const isUpward = !above || startsLow(below, above, doubt, aim, price);
  const edge = isUpward ? below : above;
  const direction = isUpward ? 1 : -1;

  let distance = direction * (aim.level - edge.level);
  if (!above && edge.level < top * MOST_EXTRAPOLATED)
    distance = Math.min(distance, width * MOST_EXTRAPOLATED);
  const least = Math.max(
    aim.spacing,
    plateauBehind(ladder, edge, direction),
    overdueStride(ladder, width),
  );
  distance = Math.max(distance, Math.min(least, width / 2));
  return edge.level + direction * clamp(Math.round(distance), 1, width - 1);
}

/** The run that holds the model's level, if that run is in doubt. */
function runAimedAt(
  { ladder, surplus, run: resting }: Doubt,
  aim: Aim,
  price: number,
): Run | undefined {
  const level = Math.round(aim.level);
  // The resting run is the fallback, so it need not be worked out again.
  if (resting.below.level <= level && level <= (resting.above?.level ?? Infinity)) return undefined;
  const margin = aim.spacing / 4;
  const run = ladder.survey.runAt(level);
  if (!run) return undefined;
  const isInside =
    run.below.level + margin < level && level < (run.above?.level ?? Infinity) - margin;
  return isInside && excessOf(run, price, surplus) > 0 ? run : undefined;
}

/** Whether the run's lower end is the one nearer the best level. */
function startsLow(
  below: Measurement,
  above: Measurement,
  { ladder }: Doubt,
  aim: Aim,
  price: number,
): boolean {
  const { minSpend = 0, maxSpend = Infinity } = ladder.platform;
  const holdsBound = below.cost < minSpend || above.cost > maxSpend;
  if (holdsBound) return aim.level - below.level < above.level - aim.level;
  return (above.value - below.value) * price <= above.cost - below.cost;
}

/** How many levels up to `edge` are known to add no value. A plateau gives no slope, so it is galloped over. */
function plateauBehind({ points }: Ladder, edge: Measurement, direction: 1 | -1): number {
  const end = direction > 0 ? 0 : points.last;
  let index = points.indexAt(edge.level);
  while (index !== end && points.value(index - direction) === edge.value) index -= direction;
  return Math.abs(points.level(index) - edge.level);
}

/** A model that has had more queries than a binary search needs is wrong: cut the run regardless. */
function overdueStride({ count, platform }: Ladder, width: number): number {
  const overdue = count - Math.log2(platform.levels) - 2;
  return overdue > 0 ? (width / 2) ** Math.min(overdue / OVERDUE_QUERIES, 1) : 0;
}
