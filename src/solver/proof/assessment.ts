import { DOUBLE_ROUNDING } from '../plan/limits';
import type { Limits } from '../plan/limits';
import { makePlan } from '../plan/planner';
import type { Plan } from '../plan/planner';
import type { Infeasibility, Status } from '../solution';
import { sumOf } from '../plan/sum';
import type { Survey } from './survey';

/** Plan and bound count as met when they differ by this share: rounding, over many platforms. */
export const PROOF_TOLERANCE = 1e-12;

/** The plan, the bound, and what the two prove. */
export interface Assessment {
  /** What it rests on, in order of rank. */
  readonly surveys: readonly Survey[];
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
  /** Whether the bound or the verdict rests on the shapes of unmeasured levels. */
  readonly usesShapes: boolean;
}

export function assess(surveys: readonly Survey[], limits: Limits, gap: number): Assessment {
  const isProvable = surveys.every((survey) => survey.isProvable);
  const floors = sumOf(surveys, ({ measured }) => measured.minSpend);
  if (floors - limits.budget > limits.budget * DOUBLE_ROUNDING) {
    return impossible(surveys, { constraint: 'budget', shortfall: floors - limits.budget });
  }
  const outOfReach = floorOutOfReach(surveys);
  if (outOfReach) return impossible(surveys, isProvable ? outOfReach : undefined);

  const optimistic = surveys.map((survey) => survey.optimistic);
  const plan = makePlan(
    surveys.map((survey) => survey.measured),
    limits,
  );
  const bound = optimistic.every((envelope) => envelope !== undefined)
    ? makePlan(optimistic, limits)
    : undefined;
  const forgiven = sumOf(surveys, (survey) => survey.forgiven);

  if (plan && bound && bound.shortfall > 0) {
    // The target is out of reach. The search goes on until it knows by how much.
    const slack = Math.max(gap * bound.shortfall, PROOF_TOLERANCE * plan.cost);
    if (plan.shortfall - bound.shortfall <= slack && plan.shortfall > 0) {
      return impossible(
        surveys,
        isProvable ? { constraint: 'target', shortfall: plan.shortfall } : undefined,
      );
    }
  }

  const value = plan?.shortfall === 0 ? plan.value : undefined;
  const best = bound?.value ?? Infinity;
  const isWithin = (share: number): boolean => value !== undefined && best <= value * (1 + share);
  const proved = isWithin(PROOF_TOLERANCE) ? 'optimal' : isWithin(gap) ? 'within-gap' : undefined;
  const hasBound = isProvable && best < Infinity && (bound?.shortfall === 0 || value !== undefined);
  return {
    surveys,
    plan,
    bound,
    value,
    upperBound: hasBound ? Math.max(best, value ?? 0) + forgiven : undefined,
    verdict: proved && !isProvable ? 'uncertified' : proved,
    usesShapes: hasBound,
  };
}

/** No plan exists; without an infeasibility, none was found and nothing is proved. */
function impossible(
  surveys: readonly Survey[],
  infeasibility: Infeasibility | undefined,
): Assessment {
  return {
    surveys,
    plan: undefined,
    bound: undefined,
    value: undefined,
    upperBound: undefined,
    verdict: infeasibility ? 'infeasible' : 'uncertified',
    infeasibility,
    usesShapes: infeasibility?.constraint === 'target',
  };
}

function floorOutOfReach(surveys: readonly Survey[]): Infeasibility | undefined {
  const survey = surveys.find(({ optimistic }) => optimistic && !optimistic.hasFloor);
  if (!survey) return undefined;
  const { hull, minSpend } = survey.measured;
  const shortfall = minSpend - hull.corners[hull.last].cost;
  return { constraint: 'min-spend', shortfall, platformId: survey.ladder.platform.id };
}
