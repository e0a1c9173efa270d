/** What makes one plan better than another, and so where buying stops short of the limits. */
import { exceeds, meetsTarget, type Limits, type Outcome } from './limits';

/** Plan and bound count as met when they differ by this share: rounding, over many platforms. */
export const PROOF_TOLERANCE = 1e-12;

/** The better plan has the higher score. */
export function scoreOf({ targetValue, minReturn = 0 }: Limits, { cost, value }: Outcome): number {
  if (targetValue !== undefined) return -cost;
  return cost < Infinity ? value - minReturn * cost : Infinity;
}

/** Whether no score up to `bound` beats a plan by more than a share of the least cost, or of its value. */
export function isWithin(limits: Limits, plan: Outcome, bound: number, share: number): boolean {
  const whole = limits.targetValue === undefined ? plan.value : -bound;
  return bound - scoreOf(limits, plan) <= share * Math.max(whole, 0);
}

export function reachesValue({ targetValue = 0 }: Limits, { value }: Outcome): boolean {
  return !exceeds(targetValue, value);
}

/**
 * Whether the goal asks for every step up to this total, or the target does: floors may miss it
 * until better steps make up for them. Like `mayReach`, this holds up to a point and never again.
 */
export function isWanted(limits: Limits, { cost, value }: Outcome, lastReturn: number): boolean {
  const { targetValue = Infinity, minReturn = 0, roas } = limits;
  if (value <= targetValue && lastReturn >= minReturn) return true;
  return lastReturn > roas && !meetsTarget(limits, cost, value);
}

/** How much cost of an edge with this slope they ask for, on top of `bought`. */
export function wantedOf(limits: Limits, bought: Outcome, slope: number): number {
  const { targetValue = Infinity, minReturn = 0, roas } = limits;
  const byGoal = slope >= minReturn ? (targetValue - bought.value) / slope : 0;
  const byTarget = slope > roas ? (roas * bought.cost - bought.value) / (slope - roas) : 0;
  return Math.max(byGoal, byTarget, 0);
}
