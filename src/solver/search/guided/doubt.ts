import type { Ladder } from '../../measured/ladder';
import { DOUBLE_ROUNDING } from '../../plan/limits';
import type { Run } from '../../proof/runs';
import type { Survey } from '../../proof/survey';
import { edgeAt } from './demand';

/** What keeps a platform from being settled at a price. */
export interface Doubt {
  readonly ladder: Ladder;
  /** The run that the platform's optimism rests on. */
  readonly run: Run;
  /** The best value − cost / price that is measured. */
  readonly surplus: number;
  /** How much more the unmeasured levels may give. */
  readonly excess: number;
}

/** A platform is settled at a price when no unmeasured level can beat its best measured one. */
export function doubtAt(ladder: Ladder, price: number): Doubt | undefined {
  const { measured, optimistic } = ladder.survey;
  const spend = optimistic?.costBefore(edgeAt(optimistic, price)) ?? Infinity;
  const run = restingRun(ladder, spend);
  if (!run) return undefined;
  if (!measured.hasFloor) return { ladder, run, surplus: -Infinity, excess: Infinity };
  const edge = edgeAt(measured, price);
  const value = measured.valueBefore(edge);
  const surplus = value - measured.costBefore(edge) / price;
  const excess =
    optimistic && spend < Infinity
      ? optimistic.hull.valueAt(spend) - spend / price - surplus
      : Infinity;
  return excess > value * DOUBLE_ROUNDING ? { ladder, run, surplus, excess } : undefined;
}

/** A doubt wherever the bound's spend rests on a run, even on a platform that the price settles. */
export function doubtUnder(ladder: Ladder, price: number, spend: number): Doubt | undefined {
  const run = restingRun(ladder, spend);
  return run && (doubtAt(ladder, price) ?? { ladder, run, surplus: Infinity, excess: 0 });
}

/** A run whose peak is part of the mix that has this cost; the wider, if two are. */
function restingRun({ survey }: Ladder, spend: number): Run | undefined {
  if (!survey.optimistic) return survey.runAt(Infinity);
  const { hull } = survey.optimistic;
  const corner = hull.cornerAt(spend);
  const isMixed = hull.cost(corner) < spend && corner < hull.last;
  const from = runOf(survey, hull.level(corner));
  const to = isMixed ? runOf(survey, hull.level(corner + 1)) : undefined;
  return from && (!to || (to.above && rise(from) > rise(to))) ? from : to;
}

/** The run that a corner of the optimistic envelope stands for, unless the corner is measured. */
function runOf(survey: Survey, level: number): Run | undefined {
  return Number.isInteger(level) ? undefined : survey.runAt(level);
}

/** How far a run's peak beats a surplus. */
export function excessOf({ peak }: Run, price: number, surplus: number): number {
  if (peak.cost < Infinity) return peak.value - peak.cost / price - surplus;
  return peak.ray * price > 1 ? Infinity : 0;
}

function rise({ below, above }: Run): number {
  return (above?.value ?? Infinity) - below.value;
}
