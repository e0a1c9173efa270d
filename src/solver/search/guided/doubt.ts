import { cornerAt } from '../../envelope';
import type { Ladder } from '../../ladder';
import { DOUBLE_ROUNDING } from '../../limits';
import type { Run } from '../../runs';
import { purchaseFrom } from './demand';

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
  const sure = purchaseFrom(measured, price);
  const hoped = optimistic && purchaseFrom(optimistic, price);
  const run = restingRun(ladder, hoped?.cost ?? Infinity);
  if (!run) return undefined;
  if (!measured.floor) return { ladder, run, surplus: -Infinity, excess: Infinity };
  const surplus = sure.value - sure.cost / price;
  const excess =
    hoped && hoped.cost < Infinity ? hoped.value - hoped.cost / price - surplus : Infinity;
  return excess > sure.value * DOUBLE_ROUNDING ? { ladder, run, surplus, excess } : undefined;
}

/** A run whose optimistic point is part of the mix that has this cost; the wider, if two are. */
export function restingRun({ survey }: Ladder, spend: number): Run | undefined {
  if (!survey.optimistic) return survey.runs.at(-1);
  const { hull } = survey.optimistic;
  const corner = cornerAt(hull, spend);
  const from = hull[corner];
  const to = from.cost < spend ? hull.at(corner + 1) : undefined;
  if (!to || !('below' in to)) return 'below' in from ? from : undefined;
  return 'below' in from && to.above && rise(from) > rise(to) ? from : to;
}

/** How far a run's optimistic point beats a surplus. */
export function excessOf(run: Run, price: number, surplus: number): number {
  if (run.ray === undefined) return run.value - run.cost / price - surplus;
  return run.ray * price > 1 ? Infinity : 0;
}

function rise({ below, above }: Run): number {
  return (above?.value ?? Infinity) - below.value;
}
