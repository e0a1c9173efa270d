import type { LevelShare, Solution } from '../protocol/equibid/v1/solver';
import { printable } from '../protocol/text';
import { singleLevels } from './plan-rows';

const HEADER =
  'platform,bid,share,second_bid,second_share,single_bid,level,cost,value,marginal_return';

/** What a spreadsheet would run as a formula, in half or full width. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** The plan, a row for each platform, with every digit. It is safe to open in a spreadsheet. */
export function planCsv(solution: Solution): string {
  const singles = singleLevels(solution);
  const rows = solution.allocations.map((allocation) => {
    const { platformId, level, cost, value, marginalReturn } = allocation;
    const [first, second] = allocation.mix as (LevelShare | undefined)[];
    const bids = [bidOf(first), first?.share, bidOf(second), second?.share];
    const single = bidOf(singles.get(platformId));
    return [textCell(platformId), ...bids, single, level, cost, value, marginalReturn].join(',');
  });
  const text = [HEADER, ...rows, ''].join('\r\n');
  // Excel takes a file for UTF-8 only by its byte order mark, which plain ASCII can do without.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** As for connectors, the level stands for the bid where there are no bids. */
function bidOf(part: LevelShare | undefined): number | undefined {
  return part?.bid ?? part?.level;
}

/** Always quoted, since some locales split cells at semicolons. */
function textCell(text: string): string {
  const shown = printable(text);
  return `"${FORMULA.test(shown) ? "'" : ''}${shown.replaceAll('"', '""')}"`;
}
