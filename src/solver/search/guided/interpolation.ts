/** A smooth curve through a column of rows that does not fall as the level rises. */
import type { Rows } from '../../rows';
import { clamp } from '../../clamp';

/** No slope at the end of an interval is believed to differ from its mean by more than this factor. */
const MAX_BEND = 30;
/** Between levels this many times apart, an amount is taken to be a power of the level. */
const WIDE = 8;

/** The amount at a level that lies between row `from` and the next. */
export function amountAt(rows: Rows, column: number, from: number, level: number): number {
  const low = rows.level(from);
  const high = rows.level(from + 1);
  const start = rows.cell(from, column);
  const end = rows.cell(from + 1, column);
  if (start >= end) return start;
  if (start > 0 && high > WIDE * low) {
    return start * (end / start) ** (Math.log(level / low) / Math.log(high / low));
  }
  const t = (level - low) / (high - low);
  const along = ease(t, bend(rows, column, from, from - 1), bend(rows, column, from, from + 1));
  return start + along * (end - start);
}

/** The level at which an amount is passed between row `from` and the next, given that interval's bends. */
export function levelOf(
  rows: Rows,
  column: number,
  from: number,
  amount: number,
  leaving = bend(rows, column, from, from - 1),
  arriving = bend(rows, column, from, from + 1),
): number {
  const start = rows.cell(from, column);
  const t = Math.max(amount - start, 0) / (rows.cell(from + 1, column) - start);
  return (
    rows.level(from) +
    ease(t, 1 / leaving, 1 / arriving) * (rows.level(from + 1) - rows.level(from))
  );
}

/** The slope at one end of an interval over its mean slope, judged by the interval beyond that end. */
export function bend(rows: Rows, column: number, interval: number, beyond: number): number {
  if (beyond < 0 || beyond >= rows.last) return 1;
  const width = rows.level(interval + 1) - rows.level(interval);
  const rise = rows.cell(interval + 1, column) - rows.cell(interval, column);
  const beyondWidth = rows.level(beyond + 1) - rows.level(beyond);
  const beyondRise = rows.cell(beyond + 1, column) - rows.cell(beyond, column);
  if (beyondRise <= 0) return 1;
  const ratio = beyondRise / beyondWidth / (rise / width);
  // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
  const trust = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 2));
  return clamp(Math.exp(trust * Math.log(ratio)), 1 / MAX_BEND, MAX_BEND);
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
function ease(t: number, leaving: number, arriving: number): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
}
