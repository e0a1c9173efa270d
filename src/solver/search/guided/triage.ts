/** Which of the platforms in doubt are worth a query in this round. */
import type { Ladder } from '../../measured/ladder';
import type { Proposal } from './review';

/** The part of the allowed gap that may be left to platforms that are not asked. */
const NEGLIGIBLE_SHARE = 0.7;
/** A move waits if it is below this share of what the doubt in the price could make it. */
const PREMATURE_SHARE = 0.3;
/** The same near a trusted prediction, where a move is more likely due to the price than to need. */
const TRUSTED_PREMATURE_SHARE = 1;
/** Trusted predictions wait for a platform that is farther than this from any measured level. */
const ASTRAY_LEVELS = 30;

/** Leaves out the smallest doubts, as many as fit well within `allowance` together, but never all. */
export function withoutNegligible(
  all: readonly Proposal[],
  allowance: number,
): readonly Proposal[] {
  let spare = allowance * NEGLIGIBLE_SHARE;
  const small = all.filter(({ excess }) => excess <= spare).sort((a, b) => a.excess - b.excess);
  if (small.length === 0) return all;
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
  trusted: ReadonlySet<Ladder>,
): readonly Proposal[] {
  const trusts = (ladder: Ladder): boolean => trusted.size > 0 && trusted.has(ladder);
  let variance = 0;
  let isAnyAstray = false;
  for (const { ladder, forecast } of all) {
    if (!forecast) continue;
    const { move, costRate, levelRate } = forecast;
    if (levelRate) variance += ((move * costRate) / levelRate) ** 2;
    isAnyAstray ||= move > ASTRAY_LEVELS && !trusts(ladder);
  }
  const priceError = Math.sqrt(variance) / totalCostRate;
  const ready = all.filter(({ ladder, forecast }) => {
    const isTrusted = trusts(ladder);
    if (isTrusted && isAnyAstray) return false;
    const share = isTrusted ? TRUSTED_PREMATURE_SHARE : PREMATURE_SHARE;
    return !(forecast && forecast.move < share * priceError * forecast.levelRate);
  });
  return ready.length > 0 ? ready : all;
}
