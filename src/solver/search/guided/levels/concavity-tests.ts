import { highest } from '../../../measured/points';
import type { Assessment } from '../../../proof/assessment';
import type { Survey } from '../../../proof/survey';
import type { Ask } from '../../search';
import { OPENING } from '../tuning';

/**
 * The levels to ask before a proof may lean on a concavity that nobody declared.
 *
 * It leans most on the run at the top of a ladder, which it rules out from the slope below it. From
 * the foot of an S-curve that is wrong, and a level far up shows it: the foot then lies under the
 * chord from level 0. A search without a prediction opens that far up, and so has nothing to add.
 */
export function concavityTests({ surveys, usesShapes }: Assessment): Ask[] {
  if (!usesShapes) return [];
  return surveys.flatMap((survey) =>
    testsOf(survey).map((level) => ({ ladder: survey.ladder, level })),
  );
}

function testsOf({ ladder, points, levels, isConcave }: Survey): number[] {
  if (ladder.platform.shape !== undefined || !isConcave) return [];
  const top = highest(points).level;
  const opening = Math.round(levels * OPENING.share);
  if (top >= levels || top >= Math.max(opening, 2)) return [];
  const far = Math.max(opening, Math.ceil((top + levels) / 2));
  // One chord has no curvature, and by the far level a curve may have flattened out again.
  const near = Math.round(Math.sqrt(top * far));
  return points.length === 2 && top < near && near < far ? [near, far] : [far];
}
