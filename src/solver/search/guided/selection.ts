/** Which of the platforms with a residual are worth a query in this round. */
import type { Proposal } from './proposal';
import { SELECTION } from './tuning';

/** Leaves out the smallest residuals, as many as fit well within `allowance` together, but never all. */
export function withoutNegligible(
  all: readonly Proposal[],
  allowance: number,
): readonly Proposal[] {
  let spare = allowance * SELECTION.negligibleShare;
  const small = all.filter(({ excess }) => excess <= spare).sort((a, b) => a.excess - b.excess);
  const fitting = small.filter(({ excess }) => (spare -= excess) >= 0);
  const negligible = new Set(fitting.slice(0, all.length - 1));
  return all.filter((proposal) => !negligible.has(proposal));
}

/**
 * Leaves out the platforms that know their own level better than the price is known. Until those
 * that are far from any measurement come closer, queries on the others would chase a moving price.
 */
export function withoutPremature(
  all: readonly Proposal[],
  totalCostRate: number,
): readonly Proposal[] {
  let variance = 0;
  let isAnyFar = false;
  for (const { response, isNear } of all) {
    if (!response) continue;
    const { move, costRate, levelRate } = response;
    if (levelRate) variance += ((move * costRate) / levelRate) ** 2;
    isAnyFar ||= move > SELECTION.farLevels && !isNear;
  }
  const priceError = Math.sqrt(variance) / totalCostRate;
  const ready = all.filter(({ response, isNear }) => {
    if (isNear && isAnyFar) return false;
    const share = isNear ? SELECTION.prematureShareWhenNear : SELECTION.prematureShare;
    return !(response && response.move < share * priceError * response.levelRate);
  });
  return ready.length > 0 ? ready : all;
}
