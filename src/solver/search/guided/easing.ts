/** The shape of a smooth curve within one interval of rising readings. */
import { clamp } from '../../plan/clamp';
import type { Rows } from '../../plan/rows';

/** No slope at the end of an interval is believed to differ from its mean by more than this factor. */
const MAX_BEND = 30;

/** The slope at one end of an interval over its mean slope, judged by the interval beyond that end. */
export function bendOf(rows: Rows, column: number, interval: number, beyond: number): number {
  if (beyond < 0 || beyond >= rows.last) return 1;
  const beyondRise = rows.rise(beyond, column);
  if (beyondRise <= 0) return 1;
  const width = rows.width(interval);
  const beyondWidth = rows.width(beyond);
  const ratio = (beyondRise * width) / (beyondWidth * rows.rise(interval, column));
  // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
  const trust = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 1));
  return clamp(roughPower(ratio, trust), 1 / MAX_BEND, MAX_BEND);
}

/** For exponents from 0 to 1: Padé's approximation on the fourth root, which is quicker than `**`. */
function roughPower(base: number, exponent: number): number {
  const root = Math.sqrt(Math.sqrt(base));
  const power = 1 + (2 * exponent * (root - 1)) / (root + 1 - exponent * (root - 1));
  return base < Infinity ? power * power * power * power : base;
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
export function ease(t: number, leaving: number, arriving: number): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
}
