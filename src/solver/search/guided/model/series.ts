/** Smooth curves through an amount that is known at some levels, and does not fall. */
import { clamp } from '../../../plan/clamp';
import { INTERPOLATION } from '../tuning';

/** Interval k goes from the level and the amount at index k to the next. */
export interface Series {
  readonly levels: readonly number[];
  readonly amounts: readonly number[];
}

/** The amount at a level within an interval. */
export function amountAt(series: Series, interval: number, level: number): number {
  const { levels, amounts } = series;
  const [low, high] = [levels[interval], levels[interval + 1]];
  const [start, end] = [amounts[interval], amounts[interval + 1]];
  if (start >= end) return start;
  if (start > 0 && high > INTERPOLATION.powerLawRatio * low) {
    return start * (end / start) ** (Math.log(level / low) / Math.log(high / low));
  }
  const t = (level - low) / (high - low);
  return start + ease(t, bend(series, interval, -1), bend(series, interval, 1)) * (end - start);
}

/** The level at which an amount is passed within an interval. */
export function levelOf(series: Series, interval: number, amount: number): number {
  const { levels, amounts } = series;
  const t = Math.max(amount - amounts[interval], 0) / (amounts[interval + 1] - amounts[interval]);
  const eased = ease(t, 1 / bend(series, interval, -1), 1 / bend(series, interval, 1));
  return levels[interval] + eased * (levels[interval + 1] - levels[interval]);
}

/** The slope at one end of an interval over its mean slope, judged by the interval beyond that end. */
function bend({ levels, amounts }: Series, interval: number, side: -1 | 1): number {
  const beyond = interval + side;
  if (beyond < 0 || beyond + 1 >= levels.length) return 1;
  const beyondRise = amounts[beyond + 1] - amounts[beyond];
  if (beyondRise <= 0) return 1;
  const beyondWidth = levels[beyond + 1] - levels[beyond];
  const width = levels[interval + 1] - levels[interval];
  const rise = amounts[interval + 1] - amounts[interval];
  const ratio = (beyondRise * width) / (beyondWidth * rise);
  // A long interval speaks of somewhere else, and one of a level or two is mostly chance.
  const weight = Math.sqrt(width / (width + beyondWidth)) * (beyondWidth / (beyondWidth + 1));
  return clamp(ratio ** weight, 1 / INTERPOLATION.maxBend, INTERPOLATION.maxBend);
}

/**
 * A rational quadratic from (0, 0) to (1, 1) with the given slopes at its ends. Unlike a cubic it
 * cannot turn back, and unlike a straight line it does not make a search creep towards a jump.
 */
function ease(t: number, leaving: number, arriving: number): number {
  const both = t * (1 - t);
  return (t * t + leaving * both) / (1 + (leaving + arriving - 2) * both);
}
