/** Readings of an amount that does not fall as the level rises, in order of level. */
export interface Readings {
  readonly levels: readonly number[];
  readonly amounts: readonly number[];
}

/** No slope at the end of an interval is believed to differ from its mean by more than this factor. */
const MAX_BEND = 30;

/** The level at which the amount is passed, within the range of the readings. */
export function levelOf(readings: Readings, amount: number): number {
  const { levels, amounts } = readings;
  const from = lastAtMost(amounts, amount);
  if (from === levels.length - 1) return levels[from];
  const along = ease(
    Math.max(amount - amounts[from], 0) / (amounts[from + 1] - amounts[from]),
    1 / bend(readings, from, from - 1),
    1 / bend(readings, from, from + 1),
  );
  return levels[from] + along * (levels[from + 1] - levels[from]);
}

/** The amount at a level, within the range of the readings. */
export function amountAt(readings: Readings, level: number): number {
  const { levels, amounts } = readings;
  const from = lastAtMost(levels, level);
  if (from === levels.length - 1 || amounts[from] >= amounts[from + 1]) return amounts[from];
  const along = ease(
    (level - levels[from]) / (levels[from + 1] - levels[from]),
    bend(readings, from, from - 1),
    bend(readings, from, from + 1),
  );
  return amounts[from] + along * (amounts[from + 1] - amounts[from]);
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
function ease(t: number, leaving: number, arriving: number): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
}

/** The slope at one end of an interval over its mean slope, judged by the interval beyond that end. */
function bend({ levels, amounts }: Readings, interval: number, beyond: number): number {
  if (beyond < 0 || beyond + 1 >= levels.length) return 1;
  const width = levels[interval + 1] - levels[interval];
  const beyondWidth = levels[beyond + 1] - levels[beyond];
  const beyondRise = amounts[beyond + 1] - amounts[beyond];
  if (beyondRise <= 0) return 1;
  const ratio = beyondRise / beyondWidth / ((amounts[interval + 1] - amounts[interval]) / width);
  // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
  const trust = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 2));
  return clamp(ratio ** trust, 1 / MAX_BEND, MAX_BEND);
}

/** The last index whose number is at most `limit`, or 0. */
export function lastAtMost(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function clamp(amount: number, least: number, most: number): number {
  return Math.max(least, Math.min(amount, most));
}
