/** The Kalman filter that fits both cost and return: an amount is an exposure times a drifting rate. */
import { clamp } from '../../plan/clamp';
import { sumOf } from '../arithmetic';
import { FILTER, HISTORY } from '../tuning';
import { Belief, onDay, onMeanDay } from './belief';

/** Keeps the rate of an absurd history finite. It is far beyond any real one. */
const MOST_LOG_RATE = 160;

export interface Observation {
  readonly day: number;
  readonly x: number;
  readonly amount: number;
  readonly exposure: number;
  /** The exposure that was to be expected. Weighing by it keeps the noise of `exposure` from biasing the rate. */
  readonly expectedExposure: number;
  /** The day's relative variance, as a multiple of an ordinary day's. */
  readonly noiseFactor: number;
  /** Variance that the level gains on this day, beyond its drift. */
  readonly upheaval: number;
}

export interface Prior {
  readonly level: number;
  readonly levelSpread: number;
  readonly slope: number;
  readonly slopeSpread: number;
  readonly curvature: number;
  readonly curvatureSpread: number;
  /** The relative spread of an ordinary day. */
  readonly noise: number;
  /** The spread of the level's step from one day to the next. */
  readonly drift: number;
  /** The share of the noise's variance that is luck which lingers, and how much of that is left a day later. */
  readonly lingeringShare: number;
  readonly persistence: number;
}

/** What the filter expected of an observation before it saw it. */
export interface Prediction {
  readonly rate: number;
  /** Relative, as is the residual. */
  readonly variance: number;
  readonly residual: number;
  /** The log rate at x = 0 on a mean day, once it had seen it. */
  readonly level: number;
}

export interface Fit {
  /** As of today. */
  readonly belief: Belief;
  /** The relative variance of an ordinary day, without the luck that the belief holds. */
  readonly freshVariance: number;
  /** One for each observation. */
  readonly predictions: readonly Prediction[];
}

export function runFilter(observations: readonly Observation[], prior: Prior, today: number): Fit {
  const luckVariance = prior.noise ** 2 * prior.lingeringShare;
  const freshVariance = prior.noise ** 2 - luckVariance;
  // Luck is held in logarithms, which is sound only while it is small.
  const heldLuck = Math.min(luckVariance, FILTER_MOST_LUCK);
  const belief = Belief.independent(
    [prior.level, prior.slope, prior.curvature, 0],
    [prior.levelSpread ** 2, prior.slopeSpread ** 2, prior.curvatureSpread ** 2, heldLuck],
  );
  const fresh = freshVariance + luckVariance - heldLuck;
  let now = observations[0]?.day ?? today;
  const passTo = (day: number): void => {
    belief.widenLevel(prior.drift ** 2 * (day - now));
    belief.fadeLuck(
      day - now === 1 ? prior.persistence : prior.persistence ** (day - now),
      heldLuck,
    );
    now = day;
  };

  let bias = 0;
  const predictions = observations.map((seen): Prediction => {
    passTo(seen.day);
    if (prior.drift > 0) belief.widenLevel(seen.upheaval);
    const weights = onDay(seen.x);
    const rate = rateOf(belief.mean(weights));
    const noise = fresh * seen.noiseFactor;
    const doubt = belief.variance(weights);
    const variance = doubt + noise;
    const most = FILTER.clip * Math.sqrt(variance);
    const raw = (seen.amount / rate - seen.exposure) / seen.expectedExposure;
    const residual = clamp(raw, -most, most * (1 + Math.sqrt(variance)));

    bias += FILTER.shockWeight * (symmetric(residual, variance) - bias);
    const widening = prior.drift > 0 ? shockVariance(bias) * Math.min(variance, 1) : 0;
    belief.widenLevel(widening);

    // The rate moves as a weighted mean of rates, not of their logarithms: many days have no value.
    const gain = (doubt + widening) / (variance + widening);
    const step = Math.log(Math.max(1 + gain * residual, FILTER.deepestFall));
    belief.observe(weights, step / gain, noise);
    return { rate, variance, residual, level: belief.mean(onMeanDay(0)) };
  });
  passTo(today);
  return { belief, freshVariance: fresh, predictions };
}
const FILTER_MOST_LUCK = 0.1;

export function rateOf(logRate: number): number {
  return Math.exp(clamp(logRate, -MOST_LOG_RATE, MOST_LOG_RATE));
}

/** The prior, with the noise that a fit's residuals show. */
export function withLearntNoise(prior: Prior, { predictions }: Fit, noise = prior.noise): Prior {
  const squares = sumOf(predictions, ({ residual, variance }) =>
    Math.min(residual ** 2 / variance, FILTER.clip ** 2),
  );
  const variance =
    (FILTER.noisePriorDays * noise ** 2 + squares * prior.noise ** 2) /
    (FILTER.noisePriorDays + predictions.length);
  return { ...prior, noise: Math.sqrt(variance) };
}

/** The level that the first days suggest, if the prior's shape is right; `undefined` if they have no amount. */
export function openingLevel(
  observations: readonly Observation[],
  { slope, curvature }: Pick<Prior, 'slope' | 'curvature'>,
): number | undefined {
  const firstAmount = observations.findIndex(({ amount }) => amount > 0);
  const first = observations.slice(0, firstAmount + 2 * HISTORY.recentDays);
  const exposure = sumOf(
    first,
    ({ x, expectedExposure }) => expectedExposure * Math.exp(slope * x + curvature * x * x),
  );
  return firstAmount < 0
    ? undefined
    : Math.log(rateOf(Math.log(sumOf(first, ({ amount }) => amount) / exposure)));
}

/** A relative residual in deviations, on a square-root scale, where falls and rises are alike. */
function symmetric(residual: number, variance: number): number {
  const meanRoot = (1 + variance) ** -0.125;
  return (2 * (Math.sqrt(Math.max(1 + residual, 0)) - meanRoot)) / Math.sqrt(variance);
}

/** How far to widen the level, in variances of a day, when the residuals' running mean is `bias`. */
function shockVariance(bias: number): number {
  const chanceVariance = FILTER.shockWeight / (2 - FILTER.shockWeight);
  return FILTER.shockGain * Math.max(0, bias ** 2 - FILTER.shockThreshold ** 2 * chanceVariance);
}
