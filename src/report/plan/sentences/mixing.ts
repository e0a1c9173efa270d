/** How to carry out a plan that lies between levels. */
import type { Allocation } from '../../../protocol/equibid/v1/solver';
import { formatAmount, formatPercent, isSame } from '../../numbers';
import type { Reported } from '../reported';

export function mixesBids(reported: Reported): boolean {
  return mixed(reported, { onSpendCurves: false }).length > 0;
}

export function describeMixing(reported: Reported): string[] {
  const readsCurve = mixed(reported, { onSpendCurves: true }).length > 0;
  return [
    ...(readsCurve
      ? ['On a curve of spend, spend the cost shown, which may lie between rows.']
      : []),
    ...(mixesBids(reported) ? describeSplit(reported) : []),
  ];
}

function mixed(
  { solution, curves }: Reported,
  { onSpendCurves }: { onSpendCurves: boolean },
): Allocation[] {
  return solution.allocations.filter(
    ({ platformId, mix }) =>
      mix.length > 1 && (curves?.get(platformId)?.isSpendCurve ?? false) === onSpendCurves,
  );
}

/** With what doing without the split costs. */
function describeSplit({ solution }: Reported): string[] {
  const { wholeLevelPlan: single } = solution;
  const mixing = 'Where there are two bids, split time or traffic between them as shown.';
  if (!single) return [mixing, 'No plan of single bids was found that meets every limit.'];
  const side = single.value < solution.value ? 'less' : 'more';
  const lost = isSame(single.value, solution.value)
    ? 'the same'
    : `${formatPercent(Math.abs(single.value / solution.value - 1))} ${side}`;
  return [
    mixing,
    `Or set the single bids everywhere: they cost ${formatAmount(single.cost)}, for ${lost} value.`,
  ];
}
