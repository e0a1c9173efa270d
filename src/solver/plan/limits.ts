/** A cost and the value it buys. */
export interface Outcome {
  readonly cost: number;
  readonly value: number;
}

/** A limit on plans. */
export type Constraint =
  | 'none'
  | 'budget'
  | 'target'
  | 'min-spend'
  | 'target-value'
  | 'min-marginal-return'
  | 'group-min-spend'
  | 'group-max-spend'
  | 'max-change'
  | 'mixing';

/** The least and the most that a platform, or a group of them, may cost. */
export interface SpendBounds {
  readonly minSpend: number;
  readonly maxSpend: number;
}

export interface GroupLimits extends SpendBounds {
  readonly id: string;
  /** Its envelopes' places, in order. */
  readonly ranks: readonly number[];
}

/** A problem's overall constraints, in one form. Without a goal, the best plan has the most value. */
export interface Limits {
  /** Infinity without a budget. */
  readonly budget: number;
  /** The least value per unit of cost; 0 without a target. */
  readonly roas: number;
  /** Disjoint or nested, each after those that it holds. */
  readonly groups?: readonly GroupLimits[];
  /** One goal: the least cost that reaches this value. */
  readonly targetValue?: number;
  /** The other: the most value − minReturn × cost. */
  readonly minReturn?: number;
}

/** Totals that differ by less than this share differ only by the rounding of doubles. */
export const DOUBLE_ROUNDING = 1e-13;

/** Whether there is only a budget and a target, as in the paper. */
export function isPlain({ groups = [], targetValue, minReturn }: Limits): boolean {
  return groups.length === 0 && targetValue === undefined && minReturn === undefined;
}

/** Whether an amount is above a limit by more than rounding. */
export function exceeds(amount: number, limit: number): boolean {
  return amount - limit > limit * DOUBLE_ROUNDING;
}

/** Forgives the rounding of doubles, or a platform that runs exactly on target would be lost. */
export function meetsTarget(limits: Limits, cost: number, value: number): boolean {
  return cost * limits.roas <= value * (1 + DOUBLE_ROUNDING);
}

/**
 * Whether buying steps in order of return may go on as far as these totals, the last step having
 * returned `lastReturn` per unit of cost.
 *
 * This holds up to a point and never again: cost only rises, and value − roas × cost rises over
 * steps that beat the target and falls over all later ones.
 */
export function mayReach(limits: Limits, cost: number, value: number, lastReturn: number): boolean {
  return cost <= limits.budget && (lastReturn >= limits.roas || meetsTarget(limits, cost, value));
}
