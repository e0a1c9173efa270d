/**
 * The Kalman filter that fits both cost and return: an amount is an exposure times a drifting rate.
 */
import { clamp } from '../../plan/clamp';
import { meanOf, sumOf } from '../arithmetic';
import { FILTER, HISTORY } from '../tuning';
import { Belief, LEVEL, LUCK, onDay, onMeanDay } from './belief';

/** Keeps the rate of an absurd history finite. It is far beyond any real one. */
const MOST_LOG_RATE = 160;

export interface Observation {
  readonly day: number;
  readonly x: number;
  readonly amount: number;
  readonly exposure: number;
  /**
   * The exposure that was to be expected. Weighing by it keeps the noise of `exposure` from biasing
   * the rate.
   */
  readonly expectedExposure: number;
  /** The log of the day's expected size over an ordinary day's. */
  readonly size: number;
  /** The share of its amount that is in. Its relative variance is larger by the inverse. */
  readonly reported: number;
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
  /**
   * Relative variance falls with this power of a day's size: 0 for pure luck, 1 for pure counts.
   */
  readonly sizePower: number;
  /**
   * The amount comes in lumps at least this large, so a day on which little is expected says
   * little.
   */
  readonly lump: number;
  /** The spread of the level's step from one day to the next. */
  readonly drift: number;
  /**
   * The share of the noise's variance that is luck which lingers, and how much of that is left a
   * day later.
   */
  readonly lingeringShare: number;
  readonly persistence: number;
}

/**
 * What the filter expected of each observation before it saw it. Columns take a third of the memory
 * of rows.
 */
export interface Predictions {
  readonly rates: number[];
  /** Relative, as are the residuals. */
  readonly variances: number[];
  readonly residuals: number[];
  /** The log rate at x = 0 on a mean day, once it had seen it. */
  readonly levels: number[];
}

export interface Fit {
  /** As of today. */
  readonly belief: Belief;
  /** The relative variance of a day of this `size` and mean amount, beyond that of the belief. */
  readonly noiseAt: (size: number, mean: number) => number;
  readonly predictions: Predictions;
}

export function runFilter(observations: readonly Observation[], prior: Prior, today: number): Fit {
  const luckVariance = Math.min(prior.noise ** 2 * prior.lingeringShare, FILTER.mostLuck ** 2);
  const noiseAt = (size: number, mean: number): number =>
    Math.max(
      (prior.noise ** 2 - luckVariance) * Math.exp(-prior.sizePower * size),
      prior.lump / mean,
    );
  const belief = Belief.independent(
    [prior.level, prior.slope, prior.curvature, 0],
    [prior.levelSpread ** 2, prior.slopeSpread ** 2, prior.curvatureSpread ** 2, luckVariance],
  );
  const pass = (days: number): void => {
    belief.widenLevel(prior.drift ** 2 * days);
    belief.fadeLuck(prior.persistence ** days, luckVariance);
  };

  let bias = 0;
  const predictions: Predictions = { rates: [], variances: [], residuals: [], levels: [] };
  observations.forEach((seen, index) => {
    if (index > 0) pass(seen.day - observations[index - 1].day);
    belief.widenLevel(seen.upheaval);
    const [today, meanDay] = [onDay(seen.x), onMeanDay(seen.x)];
    const [rate, luck] = [rateOf(belief.mean(meanDay)), luckOf(belief)];
    const noise =
      noiseAt(seen.size, (rate * seen.expectedExposure) / seen.reported) / seen.reported;
    const variance = belief.variance(today) + noise;
    const deviation = Math.sqrt(variance);
    const most = FILTER.clip * deviation;
    const error = (seen.amount / rate - seen.exposure * luck) / seen.expectedExposure;
    const residual = clamp(error, -most, most * (1 + deviation));

    bias += FILTER.shockWeight * (symmetric(residual, variance) - bias);
    const widening = prior.drift > 0 ? shockVariance(bias) * Math.min(variance, 1) : 0;
    belief.widenLevel(widening);

    // The rate moves as a weighted mean of rates, not of their logarithms: many days have no value.
    const gain = belief.variance(meanDay) / (variance + widening);
    const factor = Math.max(1 + Math.min(gain, 1) * residual, FILTER.deepestFall);
    belief.observe(today, gain > 1e-6 ? Math.log(factor) / Math.min(gain, 1) : residual, noise);
    predictions.rates.push(rate * luck);
    predictions.variances.push(variance);
    predictions.residuals.push(residual);
    predictions.levels.push(belief.part(LEVEL));
  });
  pass(today - (observations.at(-1)?.day ?? today));
  return { belief, noiseAt, predictions };
}

/**
 * The factor that lingering luck puts on the rate. It is no logarithm, so that it averages to 1.
 */
export function luckOf(belief: Belief): number {
  return Math.max(1 + belief.part(LUCK), FILTER.deepestFall);
}

export function rateOf(logRate: number): number {
  return Math.exp(clamp(logRate, -MOST_LOG_RATE, MOST_LOG_RATE));
}

/**
 * The prior, with its noise moved to what the days show: a step of Fisher scoring from each of a
 * few fits.
 */
export function withLearntNoise(
  observations: readonly Observation[],
  prior: Prior,
  today: number,
): Prior {
  const usualSize = meanOf(observations, ({ size }) => size) ?? 0;
  const sizes = observations.map(({ size }) => size - usualSize);
  const powerPrecision = 2 / FILTER.sizePowerSpread ** 2;
  let { noise, sizePower } = prior;
  for (let pass = 0; pass < FILTER.noisePasses; pass++) {
    const { residuals, variances } = runFilter(
      observations,
      { ...prior, noise, sizePower },
      today,
    ).predictions;
    const squares = residuals.map((residual, index) =>
      Math.min(residual ** 2 / variances[index], FILTER.clip ** 2),
    );
    const days = FILTER.noisePriorDays;
    const scale =
      (days * (prior.noise / noise) ** 2 + sumOf(squares, (square) => square)) /
      (days + squares.length);
    const pull =
      powerPrecision * (prior.sizePower - sizePower) -
      sumOf(sizes, (size, index) => size * (squares[index] / scale - 1));
    const next = clamp(
      sizePower + pull / (powerPrecision + sumOf(sizes, (size) => size ** 2)),
      0,
      2,
    );
    noise *= Math.sqrt(scale * Math.exp((next - sizePower) * usualSize));
    sizePower = next;
  }
  return { ...prior, noise, sizePower };
}

/**
 * The level that the first days suggest, if the prior's shape is right; `undefined` if they have no
 * amount.
 */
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

/**
 * How far to widen the level, in variances of a day, when the residuals' running mean is `bias`.
 */
function shockVariance(bias: number): number {
  const chanceVariance = FILTER.shockWeight / (2 - FILTER.shockWeight);
  return FILTER.shockGain * Math.max(0, bias ** 2 - FILTER.shockThreshold ** 2 * chanceVariance);
}
