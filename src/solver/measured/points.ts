import { lastAtMost } from '../plan/sorted';
import type { Measurement } from '../problem';

/** A platform's measurements in order of level, from level 0. */
export type Points = readonly Measurement[];

/** In a list in order of level, the highest item up to a level, or else the first. */
export function indexAt(items: readonly { readonly level: number }[], level: number): number {
  return lastAtMost(items, (item) => item.level, level);
}

export function highest(points: Points): Measurement {
  return points[points.length - 1];
}
