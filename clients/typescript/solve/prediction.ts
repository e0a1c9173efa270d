import type { Allocation, LevelShare } from '../../../src/protocol/equibid/v1/solver';

/** Carries an earlier allocation over to today's ladder: by bid where both have bids. */
export function predictLevel(
  earlier: Allocation,
  levels: number,
  bids: readonly number[],
): number | undefined {
  // JSON leaves out an empty list and may leave out a zero.
  const { mix = [], level = 0 } = earlier;
  const carried = mix.reduce((sum, part) => sum + part.share * levelOnLadder(part, bids), 0);
  const predicted = mix.length > 0 ? carried : level;
  return predicted >= 0 ? Math.min(predicted, levels) : undefined;
}

function levelOnLadder({ level = 0, bid }: LevelShare, bids: readonly number[]): number {
  if (bid === undefined || bids.length === 0 || bids[level - 1] === bid) return level;
  let nearest = 0;
  for (let index = 1; index < bids.length; index++) {
    if (Math.abs(bids[index] - bid) < Math.abs(bids[nearest] - bid)) nearest = index;
  }
  return nearest + 1;
}
