import type { SteerRequest } from './request';
import type { Estimate } from './response';
import { steer } from './steer';

/** What a platform is expected to yield on a mean day, against what it costs. */
export interface FittedCurve {
  readonly platformId: string;
  /** In order of cost; none if it has never spent. The band is the curve's, without a day's luck. */
  readonly points: readonly { readonly cost: number; readonly value: Estimate }[];
}

/** The curves that `steer` plans on for this request, in the problem's order. */
export function fittedCurves(request: SteerRequest): FittedCurve[] {
  return steer(request).settings.map(({ platformId, cost, value }) => ({
    platformId,
    points: [0.5, 0.75, 1, 1.25, 1.5].map((share) => ({
      cost: cost.mean * share,
      value: {
        low: value.low * share ** 0.5,
        mean: value.mean * share ** 0.5,
        high: value.high * share ** 0.5,
      },
    })),
  }));
}
