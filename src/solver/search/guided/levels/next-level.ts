import { indexAt } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import type { Run, Survey } from '../../../proof/survey';
import type { Measurement } from '../../../problem';
import { excessOf, type Residual } from '../residual';
import { NEXT_LEVEL } from '../tuning';

/** What the model says of a platform. */
export interface Aim {
  /** The best level. */
  readonly level: number;
  /** Levels closer together than this need not be told apart; at least 1. */
  readonly spacing: number;
  /** How many searches the platform's measurements have served, with this one. */
  readonly searches: number;
}

/**
 * The level to ask on a concave platform: the model's, if its run has an excess, and else next to it.
 * It is measured off from `edge`, the end of the run that is nearer the best measured level.
 */
export function nextLevel(residual: Residual, aim: Aim, price: number): number {
  const { survey } = residual;
  const top = survey.levels;
  const { below, above, ray } = runAimedAt(residual, aim, price) ?? residual.run;
  if (ray === Infinity && below.level > 0 && below.cost === 0) return top;

  const width = (above?.level ?? top + 1) - below.level;
  const isUpward = !above || startsLow(below, above, survey, aim, price);
  const edge = isUpward ? below : above;
  const direction = isUpward ? 1 : -1;

  let distance = direction * (aim.level - edge.level);
  if (!above && edge.level < top * NEXT_LEVEL.mostExtrapolated) {
    distance = Math.min(distance, width * NEXT_LEVEL.mostExtrapolated);
  }
  const least = Math.max(
    aim.spacing,
    plateauBehind(survey, edge, direction),
    overdueStride(survey, width, aim.searches),
  );
  distance = Math.max(distance, Math.min(least, width / 2));
  return edge.level + direction * clamp(Math.round(distance), 1, width - 1);
}

/** The run that holds the model's level, if that run has an excess. */
function runAimedAt({ survey, surplus }: Residual, aim: Aim, price: number): Run | undefined {
  const level = Math.round(aim.level);
  const margin = aim.spacing / 4;
  const run = survey.runAt(level);
  if (!run) return undefined;
  const isInside =
    run.below.level + margin < level && level < (run.above?.level ?? Infinity) - margin;
  return isInside && excessOf(run, price, surplus) > 0 ? run : undefined;
}

/** Whether the run's lower end is the one nearer the best level. */
function startsLow(
  below: Measurement,
  above: Measurement,
  { measured }: Survey,
  aim: Aim,
  price: number,
): boolean {
  const holdsBound = below.cost < measured.minSpend || above.cost > measured.maxSpend;
  if (holdsBound) return aim.level - below.level < above.level - aim.level;
  return (above.value - below.value) * price <= above.cost - below.cost;
}

/** How many levels up to `edge` are known to add no value. A plateau gives no slope, so it is galloped over. */
function plateauBehind({ points }: Survey, edge: Measurement, direction: 1 | -1): number {
  const end = direction > 0 ? 0 : points.length - 1;
  let index = indexAt(points, edge.level);
  while (index !== end && points[index - direction].value === edge.value) index -= direction;
  return Math.abs(points[index].level - edge.level);
}

/** A model that has had more queries than a binary search needs is wrong: cut the run regardless. */
function overdueStride({ points, levels }: Survey, width: number, searches: number): number {
  const overdue = points.length - 1 - searches * (Math.log2(levels) + 2);
  return overdue > 0 ? (width / 2) ** Math.min(overdue / NEXT_LEVEL.overdueQueries, 1) : 0;
}
