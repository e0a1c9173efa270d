import type { LevelShare, Solution } from '../../protocol/equibid/v1/solver';
import { csvText } from '../csv';
import { singleLevels } from './columns';

const HEADER =
  'platform,bid,share,second_bid,second_share,single_bid,level,cost,value,marginal_return'.split(
    ',',
  );

/** The plan, a row for each platform, with every digit. It is safe to open in a spreadsheet. */
export function planCsv(solution: Solution): string {
  const singles = singleLevels(solution);
  const rows = solution.allocations.map((allocation) => {
    const { platformId, level, cost, value, marginalReturn } = allocation;
    const [first, second] = allocation.mix as (LevelShare | undefined)[];
    const bids = [bidOf(first), first?.share, bidOf(second), second?.share];
    const single = bidOf(singles.get(platformId));
    return [platformId, ...bids, single, level, cost, value, marginalReturn];
  });
  return csvText(HEADER, rows);
}

/** As for connectors, the level stands for the bid where there are no bids. */
function bidOf(part: LevelShare | undefined): number | undefined {
  return part?.bid ?? part?.level;
}
