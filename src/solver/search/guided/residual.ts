import { DOUBLE_ROUNDING } from '../../plan/limits';
import { isRun, type Run, type Survey } from '../../proof/survey';
import { edgeAt } from './price/demand';

/** A platform's part of the gap between plan and bound, at a price. */
export interface Residual {
  readonly survey: Survey;
  /** The run that the platform's optimistic outcome rests on. */
  readonly run: Run;
  /** The best value − cost / price that is measured. */
  readonly surplus: number;
  /** How much more the unmeasured levels may give. */
  readonly excess: number;
}

/** A platform has none at a price when no unmeasured level can beat its best measured one. */
export function residualAt(survey: Survey, price: number): Residual | undefined {
  const { measured, optimistic } = survey;
  const spend = optimistic?.costBefore(edgeAt(optimistic, price)) ?? Infinity;
  const run = restingRun(survey, spend);
  if (!run) return undefined;
  if (!measured.hasFloor) return { survey, run, surplus: -Infinity, excess: Infinity };
  const edge = edgeAt(measured, price);
  const value = measured.valueBefore(edge);
  const surplus = value - measured.costBefore(edge) / price;
  const excess =
    optimistic && spend < Infinity
      ? optimistic.hull.valueAt(spend) - spend / price - surplus
      : Infinity;
  return excess > value * DOUBLE_ROUNDING ? { survey, run, surplus, excess } : undefined;
}

/** One wherever the bound's spend rests on a run, even on a platform that has none at the price. */
export function residualUnder(survey: Survey, price: number, spend: number): Residual | undefined {
  const run = restingRun(survey, spend);
  return run && (residualAt(survey, price) ?? { survey, run, surplus: Infinity, excess: 0 });
}

/** How far a run's peak beats a surplus. */
export function excessOf(run: Run, price: number, surplus: number): number {
  if (run.cost < Infinity) return run.value - run.cost / price - surplus;
  return run.ray * price > 1 ? Infinity : 0;
}

/** A run whose peak is part of the mix that has this cost; the wider, if two are. */
function restingRun({ optimistic, runs }: Survey, spend: number): Run | undefined {
  if (!optimistic) return runs.at(-1);
  const { hull } = optimistic;
  const corner = hull.cornerAt(spend);
  const isMixed = hull.corners[corner].cost < spend;
  const [from, to] = hull.corners.slice(corner, corner + (isMixed ? 2 : 1)).filter(isRun);
  return !to || (to.above && rise(from) > rise(to)) ? from : to;
}

function rise({ below, above }: Run): number {
  return (above?.value ?? Infinity) - below.value;
}
