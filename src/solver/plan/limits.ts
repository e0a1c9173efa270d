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

/** A problem's overall constraints, in one form. */
export interface Limits {
  /** Infinity without a budget. */
  readonly budget: number;
  /** The least value per unit of cost; 0 without a target. */
  readonly roas: number;
}

/** Totals that differ by less than this share differ only by the rounding of doubles. */
export const DOUBLE_ROUNDING = 1e-13;

export function limitsOf({
  budget,
  targetRoas,
  targetCpa,
}: {
  readonly budget?: number;
  readonly targetRoas?: number;
  readonly targetCpa?: number;
}): Limits {
  return { budget: budget ?? Infinity, roas: targetRoas ?? 1 / (targetCpa ?? Infinity) };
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
