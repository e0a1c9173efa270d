import { clamp } from '../clamp';
import type { Outcome, SpendBounds } from '../limits';

/** An outcome on a chain. One that is not known is optimistic: it bounds outcomes that may exist. */
export interface Vertex<Source> extends Outcome {
  readonly isKnown: boolean;
  /** What may be had on the line to the next vertex: nothing, known outcomes, or optimistic ones. */
  readonly onward: 'nothing' | 'known' | 'optimistic';
  /** The caller's name for it, and for the line onward. */
  readonly source: Source;
}

/** What a platform offers where it may not mix freely: some outcomes, and some of the lines between them. */
export interface Chain<Source> {
  readonly vertices: readonly Vertex<Source>[];
  /** The slope of the line to a last vertex at infinite cost. */
  readonly ray: number;
}

/** The part of a chain that is within spend bounds. A line that crosses one gets a vertex there. */
export function clipped<Source>(chain: Chain<Source>, bounds: SpendBounds): Chain<Source> {
  const { minSpend, maxSpend } = bounds;
  if (minSpend === 0 && maxSpend === Infinity) return chain;
  const isInside = ({ cost }: Outcome): boolean => minSpend <= cost && cost <= maxSpend;

  const vertices = chain.vertices.flatMap((from, index): Vertex<Source>[] => {
    if (from.onward === 'nothing') return isInside(from) ? [from] : [];
    const to = chain.vertices[index + 1];
    if (Math.max(from.cost, to.cost) < minSpend || Math.min(from.cost, to.cost) > maxSpend)
      return [];
    const slope = to.cost < Infinity ? (to.value - from.value) / (to.cost - from.cost) : chain.ray;
    const crossing = (outside: Outcome): Vertex<Source> => {
      const cost = clamp(outside.cost, minSpend, maxSpend);
      const value = from.value + slope * (cost - from.cost);
      return { ...from, cost, value, isKnown: from.onward === 'known' };
    };
    const start = isInside(from) ? from : crossing(from);
    if (isInside(to)) return start !== from && start.cost === to.cost ? [] : [start];
    const end = crossing(to);
    if (end.cost === start.cost) return [{ ...start, onward: 'nothing' }];
    return [start, { ...end, onward: 'nothing' }];
  });
  return { vertices, ray: chain.ray };
}
