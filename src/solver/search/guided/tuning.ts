/**
 * The constants that were chosen by measuring queries, each with what it trades. None can change a
 * result: they steer what is asked, and the proof rests on the answers alone.
 */

export const OPENING = {
  /** Where the first query lies without a prediction. Lower suits tight budgets, higher loose ones. */
  share: 0.6,
};

/** The model of marginal cost against level. */
export const MARGINALS = {
  /**
   * The power of the level that marginal cost grows with, until answers say otherwise. It is 1 in a
   * second-price auction with evenly spaced bids, and more where they are spaced geometrically.
   */
  usualPower: 1.5,
  /** A power seen over this many levels counts as much as the usual one. Fewer follows chance. */
  convincingLevels: 20,
  /** The powers that are believed. Wider fits more curves, and throws a wrong guess farther. */
  leastPower: 0.3,
  mostPower: 4,
  /** A stretch of this many levels counts half in a chord's centre of value. Fewer follows chance. */
  densityLevels: 4,
};

/** The model of cost and value between and above the measured levels. */
export const INTERPOLATION = {
  /** The most weight of interpolated cost, which suits smooth curves, against priced value, for steps. */
  mostWeight: 0.7,
  /** It gets half of that on a run whose width is this share of its upper level. */
  halfWeightWidth: 0.1,
  /** Between levels this many times apart, an amount is a power of the level rather than a spline. */
  powerLawRatio: 8,
  /** The most that an interval's end slope differs from its mean. More finds jumps, and overshoots. */
  maxBend: 30,
};

export const PRICE = {
  /** The models' error, as a share of the cost they guess. More ends the price search sooner, and rougher. */
  modelError: 0.07,
  /** The change of price, either way, over which a response is judged: local, against steady. */
  step: 1.1,
};

export const NEXT_LEVEL = {
  /** An extrapolation goes over at most this share of the levels left: overshooting, against creeping. */
  mostExtrapolated: 0.8,
  /** So many queries past a binary search's count, each halves its run. Fewer drops good models early. */
  overdueQueries: 3,
  /** The part of its allowance that a platform may lose by coarse spacing. More risks another round. */
  spacingShare: 0.3,
  /** So many struck levels in a row are a stretch to aim away from. Fewer takes scattered ones for one. */
  struckStretch: 3,
  /** With limited mixing, a model is dropped after so many binary searches' queries: aim, against creeping. */
  unmixedSearches: 3,
};

/** Which platforms are asked in a round. Leaving more out saves queries, and adds rounds. */
export const SELECTION = {
  /** The part of the allowed gap that may be left to platforms that are not asked. */
  negligibleShare: 0.7,
  /** A move waits if it is below this share of what the error in the price could make it. */
  prematureShare: 0.3,
  /** The same near a prediction, where a move is more likely due to the price than to need. */
  prematureShareWhenNear: 1,
  /** Near predictions wait for a platform that is farther than this from any measured level. */
  farLevels: 30,
};

/** When predictions count as near. Believing them saves on rough curves, and costs when all are off. */
export const NEAR_PREDICTIONS = {
  /** The distances from a near prediction that are tried before any farther one. */
  radii: [8, 32],
  /** More than this share of the predictions must seem to be off by at most so many levels. */
  closeShare: 0.2,
  closeLevels: 10,
  /** Even then, a marginal cost that differs from the median by this factor marks an outlier. */
  outlierFactor: 2,
} as const;

/** The search on a platform that is only monotone. */
export const SPLITTING = {
  /** Runs with this share of the platform's excess are split too. Less saves rounds, and adds queries. */
  excessShare: 0.5,
  /** A run that needs more pieces than this is halved: the straight line is then no guide. */
  maxPieces: 16,
};
