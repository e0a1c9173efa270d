import { envelopeOf, upperHull } from './envelope';
import type { Envelope } from './envelope';
import type { Measurement, Platform } from './problem';
import { NOISE_ALLOWANCE, openRuns } from './runs';
import type { Assumptions, Run } from './runs';
import { findFlaws } from './shape';
import type { Flaws } from './shape';

/** All that follows from one platform's measurements. */
export interface Survey extends Assumptions {
  /** In order of level, from level 0. */
  readonly points: readonly Measurement[];
  readonly flaws: Flaws;
  /** What the measured levels offer. */
  readonly measured: Envelope<Measurement>;
  /** The runs worth a query, in order of level. */
  readonly runs: readonly Run[];
  /** The most that all levels can offer. Absent while that has no limit. */
  readonly optimistic: Envelope<Measurement | Run> | undefined;
  /** The value that `optimistic` leaves out as rounding noise. */
  readonly forgiven: number;
  /** False if levels are unmeasured and the answers follow no shape, so nothing can be proved. */
  readonly isProvable: boolean;
}

export function surveyOf(points: readonly Measurement[], platform: Platform): Survey {
  const measured = envelopeOf(upperHull(points), platform);
  const flaws = findFlaws(points, measured.hull);
  const isComplete = points.length > platform.levels;
  const isConcave = platform.shape !== 'monotone' && !flaws.dent && !flaws.fall;
  const useMarginals = isConcave && flaws.badMarginal === undefined;
  const noise = isConcave && !isComplete ? flaws.noise : 0;

  let runs = openRuns(points, platform.levels, { isConcave, useMarginals, noise });
  // More of such answers would prove nothing. Only an unmet minimum spend is still worth a query.
  if (flaws.fall) runs = runs.filter((run) => !run.above && !measured.floor);

  const isUnlimited = runs.at(-1)?.ray === Infinity;
  return {
    points,
    flaws,
    isConcave,
    useMarginals,
    noise,
    measured,
    runs,
    optimistic: isUnlimited ? undefined : envelopeOf(upperHull(merge(points, runs)), platform),
    forgiven: NOISE_ALLOWANCE * noise,
    isProvable: isComplete || !flaws.fall,
  };
}

function merge(points: readonly Measurement[], runs: readonly Run[]): (Measurement | Run)[] {
  const merged: (Measurement | Run)[] = [];
  let next = 0;
  for (const point of points) {
    merged.push(point);
    if (next < runs.length && runs[next].below === point) merged.push(runs[next++]);
  }
  return merged;
}
