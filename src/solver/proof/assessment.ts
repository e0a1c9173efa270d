import type { Envelope } from '../plan/envelope';
import type { Ladder } from '../measured/ladder';
import { DOUBLE_ROUNDING } from '../plan/limits';
import type { Limits } from '../plan/limits';
import { makePlan } from '../plan/planner';
import type { Plan } from '../plan/planner';
import type { Infeasibility, Status } from '../solution';
import { Sum } from '../plan/sum';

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
  const { measured, optimistic, isProvable, forgiven, floors } = gather(ladders);
  if (floors - limits.budget > limits.budget * DOUBLE_ROUNDING) {
    return impossible({ constraint: 'budget', shortfall: floors - limits.budget });
  }
  const outOfReach = floors > 0 ? floorOutOfReach(ladders) : undefined;
  if (outOfReach) return impossible(isProvable ? outOfReach : undefined);

  const plan = makePlan(measured, limits);
  const bound = optimistic.length === ladders.length ? makePlan(optimistic, limits) : undefined;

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
  return {
    plan,
    bound,
    value,
    upperBound: hasBound ? Math.max(best, value ?? 0) + forgiven : undefined,
    verdict: proved && !isProvable ? 'uncertified' : proved,
  };
}

/** What the surveys say together. */
interface Gathered {
  readonly measured: readonly Envelope[];
  /** Of the platforms whose optimism has a limit. */
  readonly optimistic: readonly Envelope[];
  readonly isProvable: boolean;
  readonly forgiven: number;
  /** The total of the minimum spends. */
  readonly floors: number;
}

/** In one pass, since each pass over a large problem's surveys misses the cache on all of them. */
function gather(ladders: readonly Ladder[]): Gathered {
  const measured: Envelope[] = [];
  const optimistic: Envelope[] = [];
  const floors = new Sum();
  let isProvable = true;
  let forgiven = 0;
  for (const { survey, platform } of ladders) {
    measured.push(survey.measured);
    if (survey.optimistic) optimistic.push(survey.optimistic);
    isProvable &&= survey.isProvable;
    forgiven += survey.forgiven;
    floors.add(platform.minSpend ?? 0);
  }
  return { measured, optimistic, isProvable, forgiven, floors: floors.total };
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
