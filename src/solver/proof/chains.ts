/** What a platform offers where its mixing is limited. A vertex's source is the point at or below it. */
import { clipped, type Chain, type Vertex } from '../plan/unmixed/chain';
import type { Measurement, Mixing } from '../problem';
import type { Survey } from './survey';

export type LimitedMixing = Exclude<Mixing, 'any'>;

/** Its measured levels, and with `neighbours` the lines between adjacent ones. */
export function measuredChain(survey: Survey, mixing: LimitedMixing): Chain<Measurement> {
  const vertices = survey.points.map((_, index) => measuredVertex(survey, index, mixing));
  return clipped({ vertices, ray: 0 }, survey.measured);
}

/**
 * The same, with each run of unmeasured levels as the lines through its peak, or as its chord where
 * it has none. Whatever a run's levels and their mixes cost, they yield no more than those lines.
 */
export function optimisticChain(survey: Survey, mixing: LimitedMixing): Chain<Measurement> {
  const { points, levels, runs } = survey;
  const peaks = new Map(runs.map((run) => [run.below, run]));
  const vertices = points.flatMap((source, index): Vertex<Measurement>[] => {
    const vertex = measuredVertex(survey, index, mixing);
    const above = points.at(index + 1);
    const hasRun = (above?.level ?? levels + 1) > source.level + 1;
    if (!hasRun || (above && above.cost <= source.cost)) return [vertex];
    const peak = peaks.get(source);
    const start = { ...vertex, onward: 'optimistic' } as const;
    if (!peak) return [start];
    const onward = above ? 'optimistic' : 'nothing';
    return [start, { cost: peak.cost, value: peak.value, isKnown: false, onward, source }];
  });
  return clipped({ vertices, ray: runs.at(-1)?.ray ?? 0 }, survey.measured);
}

function measuredVertex(
  { points }: Survey,
  index: number,
  mixing: LimitedMixing,
): Vertex<Measurement> {
  const source = points[index];
  const isJoined = mixing === 'neighbours' && points.at(index + 1)?.level === source.level + 1;
  const { cost, value } = source;
  return { cost, value, isKnown: true, onward: isJoined ? 'known' : 'nothing', source };
}
