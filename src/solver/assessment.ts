import type { Ladder } from './ladder';
import { DOUBLE_ROUNDING } from './limits';
import type { Limits } from './limits';
import { makePlan } from './planner';
import type { Plan } from './planner';
import type { Infeasibility, Status } from './solution';
import { sumOf } from './sum';

/** Plan and bound count as met when they differ by this share: rounding, over many platforms. */
export const PROOF_TOLERANCE = 1e-12;

/** The plan, the bound, and what the two prove. */
export interface Assessment {
  /** The best over measured levels. It may miss the target: see its `shortfall`. */
  readonly plan: Plan | undefined;
  /** The best over measured levels and optimistic points. Absent while that has no limit. */
  readonly bound: Plan | undefined;
  /** The plan's value, if it meets every constraint. */
  readonly value: number | undefined;
  /** The bound's value, if it is proved. */
  readonly upperBound: number | undefined;
  /** Set once more queries have no use. */
  readonly verdict: Exclude<Status, 'stopped'> | undefined;
  readonly infeasibility?: Infeasibility;
}

export function assess(ladders: readonly Ladder[], limits: Limits, gap: number): Assessment {
  const surveys = ladders.map((ladder) => ladder.survey);
  const isProvable = surveys.every((survey) => survey.isProvable);

  const overBudget = floorsOverBudget(ladders, limits);
  if (overBudget) return impossible(overBudget);
  const outOfReach = floorOutOfReach(ladders);
  if (outOfReach) return impossible(isProvable ? outOfReach : undefined);

  const plan = makePlan(
    surveys.map((survey) => survey.measured),
    limits,
  );
  const optimistic = surveys.map((survey) => survey.optimistic);
  const bound = optimistic.every((envelope) => envelope !== undefined)
    ? makePlan(optimistic, limits)
    : undefined;

  if (plan && bound && bound.shortfall > 0) {
    // The target is out of reach. The search goes on until it knows by how much.
    const slack = Math.max(gap * bound.shortfall, PROOF_TOLERANCE * plan.cost);
    if (plan.shortfall - bound.shortfall <= slack && plan.shortfall > 0) {
      return impossible(
        isProvable ? { constraint: 'target', shortfall: plan.shortfall } : undefined,
      );
    }
  }

  const value = plan?.shortfall === 0 ? plan.value : undefined;
  const best = bound?.value ?? Infinity;
  const isWithin = (share: number): boolean => value !== undefined && best <= value * (1 + share);
  const proved = isWithin(PROOF_TOLERANCE) ? 'optimal' : isWithin(gap) ? 'within-gap' : undefined;
  const hasBound = isProvable && best < Infinity && (bound?.shortfall === 0 || value !== undefined);
  const forgiven = sumOf(surveys, (survey) => survey.forgiven);
  return {
    plan,
    bound,
    value,
    upperBound: hasBound ? Math.max(best, value ?? 0) + forgiven : undefined,
    verdict: proved && !isProvable ? 'uncertified' : proved,
  };
}

/** No plan exists; without an infeasibility, none was found and nothing is proved. */
function impossible(infeasibility: Infeasibility | undefined): Assessment {
  return {
    plan: undefined,
    bound: undefined,
    value: undefined,
    upperBound: undefined,
    verdict: infeasibility ? 'infeasible' : 'uncertified',
    infeasibility,
  };
}

function floorsOverBudget(
  ladders: readonly Ladder[],
  { budget }: Limits,
): Infeasibility | undefined {
  const shortfall = sumOf(ladders, ({ platform }) => platform.minSpend ?? 0) - budget;
  return shortfall > budget * DOUBLE_ROUNDING ? { constraint: 'budget', shortfall } : undefined;
}

function floorOutOfReach(ladders: readonly Ladder[]): Infeasibility | undefined {
  for (const { platform, survey } of ladders) {
    if (survey.optimistic && !survey.optimistic.hasFloor) {
      const { hull } = survey.measured;
      const shortfall = (platform.minSpend ?? 0) - hull.cost(hull.last);
      return { constraint: 'min-spend', shortfall, platformId: platform.id };
    }
  }
  return undefined;
}
