import { clamp } from '../../../plan/clamp';
import type { Run } from '../../../proof/survey';
import { excessOf, type Residual } from '../residual';
import { SPLITTING } from '../tuning';

/** The levels to ask on a platform that is only monotone: one in each run with much excess. */
export function splitRuns(residual: Residual, price: number): number[] {
  const { survey, run: resting, surplus, excess } = residual;
  const { minSpend, maxSpend } = survey.measured;
  const hasMuchExcess = (run: Run): boolean =>
    run.below.cost < maxSpend &&
    (run.above?.cost ?? Infinity) > minSpend &&
    excessOf(run, price, surplus) >= excess * SPLITTING.excessShare;
  return survey.runs
    .filter((run) => run === resting || hasMuchExcess(run))
    .map((run) => splitLevel(run, price, surplus) ?? survey.levels);
}

/**
 * A piece of a run is ruled out once the value at its top, for the cost at its bottom, cannot beat
 * the best surplus. Taking the run as straight, this lays the longest such pieces from both ends and
 * splits where they meet, which needs fewer pieces than halving does.
 */
function splitLevel({ below, above }: Run, price: number, surplus: number): number | undefined {
  if (!above) return undefined;
  const width = above.level - below.level;
  const rise = above.value - below.value;
  const outlay = (above.cost - below.cost) / price;
  const roomAt = (t: number): number =>
    surplus - (below.value - below.cost / price) - t * (rise - outlay);

  let t = 0.5;
  for (let pieces = 2, left = 0, right = 1; pieces <= SPLITTING.maxPieces; pieces++) {
    if (pieces % 2 === 0) left += Math.max(roomAt(left) / rise, 1 / width);
    if (pieces === 2 || pieces % 2 === 1) right -= Math.max(roomAt(right) / outlay, 1 / width);
    if (left >= right) {
      t = clamp((Math.min(left, 1) + Math.max(right, 0)) / 2, 1 / 3, 2 / 3);
      break;
    }
  }
  return clamp(Math.round(below.level + t * width), below.level + 1, above.level - 1);
}
