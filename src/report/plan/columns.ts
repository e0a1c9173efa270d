/** The plan as rows of text, the same for the terminal and the page. */
import type { Allocation, LevelShare, Problem, Solution } from '../../protocol/equibid/v1/solver';
import { printable } from '../../protocol/text';
import { type Column, figures, words } from '../columns';
import { amountFormat, formatBid, formatPercent, formatRatio, NOTHING } from '../numbers';

/** A plan keeps a hair inside its bounds, so that rounding cannot break them. */
const ROUNDING = 1e-9;

export function planColumns(problem: Problem, solution: Solution): Column<Allocation>[] {
  const cost = amountFormat(solution.cost);
  const value = amountFormat(solution.value);
  const { title, of } = returnMeasure(problem);
  return [
    words('Platform', ({ platformId }) => printable(platformId), 'Total'),
    words('Bid', ({ mix }) => describeMix(mix)),
    ...singleBidColumn(solution),
    figures('Cost', (row) => cost(row.cost), cost(solution.cost)),
    figures('Value', (row) => value(row.value), value(solution.value)),
    figures(title, (row) => formatRatio(of(row)), formatRatio(of(solution))),
    figures('Marginal return', ({ marginalReturn }) => formatRatio(marginalReturn)),
    ...spendBoundColumn(problem),
  ];
}

/** Return in the terms of the problem's own target. */
export function returnMeasure({ targetCpa, targetRoas }: Problem): {
  title: string;
  target?: number;
  of: (totals: { cost: number; value: number }) => number;
} {
  return targetCpa === undefined
    ? { title: 'ROAS', target: targetRoas, of: ({ cost, value }) => value / cost }
    : { title: 'CPA', target: targetCpa, of: ({ cost, value }) => cost / value };
}

export function describeMix(mix: readonly LevelShare[]): string {
  if (mix.length === 1) return describeLevel(mix[0]);
  return mix.map((part) => `${describeLevel(part)} (${formatPercent(part.share)})`).join(', ');
}

export function describeLevel({ level, bid }: Pick<LevelShare, 'level' | 'bid'>): string {
  if (level === 0) return 'no bid';
  return bid === undefined ? `level ${level}` : formatBid(bid);
}

export function mixesBids({ allocations }: Solution): boolean {
  return allocations.some(({ mix }) => mix.length > 1);
}

/** Each platform's level in the whole-level plan, by id. */
export function singleLevels({ wholeLevelPlan }: Solution): Map<string, LevelShare> {
  return new Map(wholeLevelPlan?.allocations.map(({ platformId, mix }) => [platformId, mix[0]]));
}

function singleBidColumn(solution: Solution): Column<Allocation>[] {
  const levels = singleLevels(solution);
  if (levels.size === 0 || !mixesBids(solution)) return [];
  return [
    words('Single bid', ({ platformId }) => {
      const level = levels.get(platformId);
      return level ? describeLevel(level) : NOTHING;
    }),
  ];
}

/** Says why a platform's marginal return is out of line with the others'. */
function spendBoundColumn({ platforms }: Problem): Column<Allocation>[] {
  const bounded = platforms.filter(({ minSpend, maxSpend }) => minSpend || maxSpend !== undefined);
  if (bounded.length === 0) return [];
  const byId = new Map(bounded.map((platform) => [platform.id, platform]));
  return [
    words('Held at', ({ platformId, cost }) => {
      const { minSpend, maxSpend } = byId.get(platformId) ?? {};
      const isAt = (bound = NaN): boolean => Math.abs(cost - bound) <= bound * ROUNDING;
      if (isAt(maxSpend)) return minSpend === maxSpend ? 'pinned spend' : 'max spend';
      return minSpend && isAt(minSpend) ? 'min spend' : NOTHING;
    }),
  ];
}
