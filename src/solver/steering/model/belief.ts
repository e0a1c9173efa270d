/**
 * A Gaussian belief about a log rate: level + slope × x + curvature × x² + luck. The level drifts,
 * and luck fades within days.
 */

export const LEVEL = 0;

export const CURVATURE = 2;
export const LUCK = 3;
const SIZE = 4;

/**
 * A weight for each of level, slope, curvature and luck: their weighted sum is a figure of
 * interest.
 */
export type Weights = readonly [number, number, number, number];

export const onDay = (x: number): Weights => [1, x, x * x, 1];
export const onMeanDay = (x: number): Weights => [1, x, x * x, 0];
export const slopeAt = (x: number): Weights => [0, 1, 2 * x, 0];

export class Belief {
  private constructor(
    private readonly means: number[],
    private readonly covariances: number[],
  ) {}

  static independent(means: Weights, variances: Weights): Belief {
    const covariances = new Array<number>(SIZE * SIZE).fill(0);
    variances.forEach((variance, part) => (covariances[part * SIZE + part] = variance));
    return new Belief([...means], covariances);
  }

  copy(): Belief {
    return new Belief([...this.means], [...this.covariances]);
  }

  part(part: typeof LEVEL | typeof LUCK | typeof CURVATURE): number {
    return this.means[part];
  }

  mean(weights: Weights): number {
    return dot(weights, this.means, 0);
  }

  variance(weights: Weights): number {
    let variance = 0;
    for (let row = 0; row < SIZE; row++)
      variance += weights[row] * dot(weights, this.covariances, row * SIZE);
    return Math.max(variance, 0);
  }

  widenLevel(variance: number): void {
    this.covariances[LEVEL * SIZE + LEVEL] += variance;
  }

  /** Keeps a share of the luck, and renews the rest so that its variance tends to `variance`. */
  fadeLuck(kept: number, variance: number): void {
    this.means[LUCK] *= kept;
    for (let part = 0; part < SIZE; part++) {
      this.covariances[part * SIZE + LUCK] *= kept;
      this.covariances[LUCK * SIZE + part] *= kept;
    }
    this.covariances[LUCK * SIZE + LUCK] += (1 - kept * kept) * variance;
  }

  /**
   * Kalman's update, on seeing the weighted sum `residual` above its mean, with variance `noise`.
   */
  observe(weights: Weights, residual: number, noise: number): void {
    const { means, covariances } = this;
    const withSum = (part: number): number => dot(weights, covariances, part * SIZE);
    const shared = [withSum(0), withSum(1), withSum(2), withSum(3)];
    const variance = dot(weights, shared, 0) + noise;
    for (let row = 0; row < SIZE; row++) {
      const gain = shared[row] / variance;
      means[row] += gain * residual;
      for (let column = 0; column < SIZE; column++)
        covariances[row * SIZE + column] -= gain * shared[column];
    }
  }
}

function dot(weights: Weights, list: readonly number[], from: number): number {
  return (
    weights[0] * list[from] +
    weights[1] * list[from + 1] +
    weights[2] * list[from + 2] +
    weights[3] * list[from + 3]
  );
}
