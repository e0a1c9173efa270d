/** No slope at the end of an interval is believed to differ from its mean by more than this factor. */
const MAX_BEND = 30;
/** Between levels this many times apart, an amount is taken to be a power of the level. */
const WIDE = 8;

/** Readings of an amount that does not fall as the level rises, and a smooth curve through them. */
export class Readings {
  /** Two for each interval, empty until first needed. */
  private readonly bends: number[];

  /** The lists are in order of level. */
  constructor(
    readonly levels: readonly number[],
    readonly amounts: readonly number[],
  ) {
    this.bends = new Array<number>(2 * levels.length);
  }

  /** The level at which the amount is passed, within the range of the readings. */
  levelOf(amount: number): number {
    const { levels, amounts } = this;
    const from = lastAtMost(amounts, amount);
    if (from === levels.length - 1) return levels[from];
    const t = Math.max(amount - amounts[from], 0) / (amounts[from + 1] - amounts[from]);
    const along = ease(t, 1 / this.leaving(from), 1 / this.arriving(from));
    return levels[from] + along * (levels[from + 1] - levels[from]);
  }

  /** The amount at a level, within the range of the readings. */
  at(level: number): number {
    const { levels, amounts } = this;
    const from = lastAtMost(levels, level);
    if (from === levels.length - 1 || amounts[from] >= amounts[from + 1]) return amounts[from];
    if (amounts[from] > 0 && levels[from + 1] > WIDE * levels[from]) {
      const share = Math.log(level / levels[from]) / Math.log(levels[from + 1] / levels[from]);
      return amounts[from] * (amounts[from + 1] / amounts[from]) ** share;
    }
    const t = (level - levels[from]) / (levels[from + 1] - levels[from]);
    const along = ease(t, this.leaving(from), this.arriving(from));
    return amounts[from] + along * (amounts[from + 1] - amounts[from]);
  }

  private leaving(interval: number): number {
    return (this.bends[2 * interval] ||= this.bend(interval, interval - 1));
  }

  private arriving(interval: number): number {
    return (this.bends[2 * interval + 1] ||= this.bend(interval, interval + 1));
  }

  /** The slope at one end of an interval over its mean slope, judged by the interval beyond that end. */
  private bend(interval: number, beyond: number): number {
    const { levels, amounts } = this;
    if (beyond < 0 || beyond + 1 >= levels.length) return 1;
    const width = levels[interval + 1] - levels[interval];
    const beyondWidth = levels[beyond + 1] - levels[beyond];
    const beyondRise = amounts[beyond + 1] - amounts[beyond];
    if (beyondRise <= 0) return 1;
    const ratio = beyondRise / beyondWidth / ((amounts[interval + 1] - amounts[interval]) / width);
    // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
    const trust = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 2));
    return clamp(Math.exp(trust * Math.log(ratio)), 1 / MAX_BEND, MAX_BEND);
  }
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
function ease(t: number, leaving: number, arriving: number): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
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
