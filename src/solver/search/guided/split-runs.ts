import type { Run } from '../../proof/runs';
import { excessOf } from './doubt';
import type { Doubt } from './doubt';
import { clamp } from '../../plan/clamp';

/** Runs with this share of the platform's excess are split in the same round. */
const HOPEFUL = 0.5;
/** A run that needs more pieces than this is simply halved. */
const MAX_PIECES = 16;

/** The levels to ask on a platform that is only monotone: one in each of its most hopeful runs. */
export function splitRuns(doubt: Doubt, price: number): number[] {
  const { ladder, run: resting, surplus, excess } = doubt;
  const { levels, minSpend = 0, maxSpend = Infinity } = ladder.platform;
  const isHopeful = (run: Run): boolean =>
    run.below.cost < maxSpend &&
    (run.above?.cost ?? Infinity) > minSpend &&
    excessOf(run, price, surplus) >= excess * HOPEFUL;
  return ladder.survey
    .findRuns()
    .filter((run) => run.below.level === resting.below.level || isHopeful(run))
    .map((run) => splitLevel(run, price, surplus) ?? levels);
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
  for (let pieces = 2, left = 0, right = 1; pieces <= MAX_PIECES; pieces++) {
    if (pieces % 2 === 0) left += Math.max(roomAt(left) / rise, 1 / width);
    if (pieces === 2 || pieces % 2 === 1) right -= Math.max(roomAt(right) / outlay, 1 / width);
    if (left >= right) {
      t = clamp((Math.min(left, 1) + Math.max(right, 0)) / 2, 1 / 3, 2 / 3);
      break;
    }
  }
  return clamp(Math.round(below.level + t * width), below.level + 1, above.level - 1);
}
