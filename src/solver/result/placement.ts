import { indexAt } from '../measured/points';
import { clamp } from '../plan/clamp';
import type { Position } from '../plan/unmixed/range';
import type { Measurement } from '../problem';
import type { Assessment } from '../proof/assessment';
import type { Survey } from '../proof/survey';
import type { Allocation } from '../solution';
import { allocationAt, allocationBetween, wholeAllocation } from './allocation';

/** A platform's part of the plan, and how it can move by a hair. */
export interface Placement {
  readonly survey: Survey;
  readonly spend: number;
  readonly allocationAt: (spend: number) => Allocation;
  /** The value that a unit less of cost loses near this spend; absent if it may not spend that. */
  readonly slopeAt: (spend: number) => number | undefined;
}

/** In order of rank; none if no plan meets every constraint. */
export function placementsOf({ surveys, best, plan, choice }: Assessment): Placement[] {
  if (choice) return surveys.map((survey, rank) => onChain(survey, choice.positions[rank]));
  return best && plan ? surveys.map((survey, rank) => onEnvelope(survey, plan.spends[rank])) : [];
}

function onEnvelope(survey: Survey, spend: number): Placement {
  return {
    survey,
    spend,
    allocationAt: (cost) => allocationAt(survey, cost),
    slopeAt: (cost) => survey.measured.lastSlope(cost),
  };
}

/** A whole level stays as it is, and a mix of neighbours stays between them. */
function onChain(survey: Survey, { source, cost: spend }: Position<Measurement>): Placement {
  if (spend === source.cost) {
    return {
      survey,
      spend,
      allocationAt: () => wholeAllocation(survey, source),
      slopeAt: () => undefined,
    };
  }
  const { points, measured } = survey;
  const next = points[indexAt(points, source.level) + 1];
  const [from, to] = source.cost < next.cost ? [source, next] : [next, source];
  const slope = (to.value - from.value) / (to.cost - from.cost);
  return {
    survey,
    spend,
    allocationAt: (cost) => allocationBetween(survey, [from, to], clamp(cost, from.cost, to.cost)),
    slopeAt: (cost) => (cost >= Math.max(from.cost, measured.minSpend) ? slope : undefined),
  };
}
