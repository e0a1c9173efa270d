/**
 * How far to believe predictions over models. After the first round a model rests on one step, and
 * on a rough landscape it may point hundreds of levels away from a prediction that is off by three.
 */
import { clamp } from '../../plan/clamp';
import type { Ladder } from '../../measured/ladder';
import { predictedLevel } from '../prediction';

/** The distances from a trusted prediction that are tried before any farther one. */
const STOPS = [8, 32];
/** Predictions are trusted if more than this share of them seems to be off by at most so many levels. */
const CLOSE_SHARE = 0.2;
const CLOSE_LEVELS = 10;
/** Even then, a marginal cost that differs from the usual one by this factor marks an outlier. */
const OUTLYING_FACTOR = 2;

/** The step up from a predicted level. */
interface Witness {
  readonly level: number;
  readonly logCost: number;
  /** At the top of a ladder the best level may be cheaper than the price, and at its foot dearer. */
  readonly end: 'top' | 'foot' | undefined;
}

/**
 * The platforms whose predictions seem near. At the optimum all marginal costs are equal, so how
 * well they agree at the predicted levels shows how good those are.
 */
export function trustedLadders(ladders: readonly Ladder[]): ReadonlySet<Ladder> {
  if (ladders.some((ladder) => predictedLevel(ladder) === undefined)) return new Set();
  const witnesses = ladders.map(witnessOf);
  const inner = witnesses.filter((witness) => witness !== undefined).filter((w) => !w.end);
  const usual = inner.map(({ logCost }) => logCost).sort((a, b) => a - b)[inner.length >> 1];
  // How far off each is, if marginal cost is in proportion to the level.
  const errors = inner.map(({ level, logCost }) => level * Math.abs(Math.expm1(usual - logCost)));
  // The usual one agrees with itself, so it takes two.
  const close = errors.filter((error) => error <= CLOSE_LEVELS).length;
  if (close < 2 || close <= CLOSE_SHARE * inner.length) return new Set();
  const isOutlying = ({ logCost, end }: Witness): boolean =>
    Math.abs(logCost - usual) > Math.log(OUTLYING_FACTOR) &&
    end !== (logCost < usual ? 'top' : 'foot');
  return new Set(ladders.filter(({ rank }) => !(witnesses[rank] && isOutlying(witnesses[rank]))));
}

/** The level nearest `level` that is not past the next stop beyond what is measured. */
export function withinReach({ platform, points }: Ladder, level: number): number {
  const { prediction = level } = platform;
  const reach = (measured: number): number =>
    STOPS.find((stop) => stop > measured + 0.5) ?? Infinity;
  const lowest = prediction - reach(prediction - points.level(1));
  return clamp(level, lowest, prediction + reach(points.level(points.last) - prediction));
}

function witnessOf(ladder: Ladder): Witness | undefined {
  const level = (predictedLevel(ladder) ?? 0) + 1;
  const isMeasured = ladder.has(level - 1) && ladder.has(level);
  if (!isMeasured || ladder.platform.shape === 'monotone') return undefined;
  const [from, to] = [ladder.at(level - 1), ladder.at(level)];
  const logCost = Math.log((to.cost - from.cost) / (to.value - from.value));
  const end =
    level + STOPS[0] > ladder.platform.levels ? 'top' : level <= STOPS[0] ? 'foot' : undefined;
  return Number.isFinite(logCost) ? { level, logCost, end } : undefined;
}
