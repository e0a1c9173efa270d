/**
 * Every tuned constant of steering, with what it trades. A spread is a standard deviation of a
 * logarithm, so 0.1 is about 10%. None depends on the unit of cost, value or setting.
 */

export const HISTORY = {
  /**
   * How far back days are learnt from. More fixes slopes better, on a market that is less today's.
   */
  learntDays: 120,
  /** How long "recent" is. A week, so that every weekday counts once. */
  recentDays: 7,
  /** Fewer days than this bring a warning that the priors still carry the estimates. */
  fewDays: 7,
};

export const TRACKING = {
  /** A platform with more days without value than this share is never suspected. */
  mostEmptyShare: 0.1,
  /**
   * Days without value are suspect when chance is less likely than this. Higher holds sooner, and
   * more often in vain.
   */
  chance: 0.002,
  /**
   * After this many days, no value is believed. Longer outlasts more outages, and funds a dead
   * platform longer.
   */
  longestDays: 21,
};

export const FILTER = {
  /**
   * Residuals are cut at this many deviations. Lower resists freak days, and underrates rare large
   * values.
   */
  clip: 4,
  /** The least share of its estimate that one day can leave a level. */
  deepestFall: 0.25,
  /**
   * The largest spread of luck that lingers. Noise beyond it comes from counting, and is new each
   * day.
   */
  mostLuck: 0.3,
  /**
   * How far a platform's `sizePower` may be from its prior. More fits a ramp sooner, less steadily.
   */
  sizePowerSpread: 0.7,
  /**
   * How many fits learn the noise. More gets nearer to a noise far from its prior, and takes
   * longer.
   */
  noisePasses: 2,
  /** How many days the prior noise counts for. More steadies a short history, and fits it later. */
  noisePriorDays: 4,
  /**
   * The weight of the newest residual in their running mean. Higher sees large shocks sooner, and
   * small ones never.
   */
  shockWeight: 0.2,
  /**
   * That mean signals a shock beyond this many of its deviations. Lower follows sooner, and chases
   * more luck.
   */
  shockThreshold: 2,
  /** How far a signal widens the level, with the same trade. */
  shockGain: 1,
};

/**
 * What each filter assumes of the passing days. More drift follows a market sooner, and averages
 * less noise away.
 */
export const DYNAMICS = {
  cost: { noise: 0.2, sizePower: 0.5, drift: 0.025, lingeringShare: 0.3, persistence: 0.5 },
  return: { noise: 0.35, sizePower: 0.7, drift: 0.02, lingeringShare: 0.4, persistence: 0.5 },
};

/** Priors on log cost against log setting. A wider spread learns sooner, and is fooled sooner. */
export const COST = {
  bid: { slope: 1.6, slopeSpread: 0.6, curvature: -0.2, curvatureSpread: 0.2 },
  budget: { slope: 1, slopeSpread: 0.1, curvature: 0, curvatureSpread: 0.03 },
  levelSpread: 0.7,
  /**
   * The elasticity is kept within these. A higher least moves a setting less far on a flat curve.
   */
  leastElasticity: 0.15,
  mostElasticity: 5,
  /**
   * A budget is not spent when even busy days use under this share. Higher stops vain raises
   * sooner, and some useful ones.
   */
  spentShare: 0.8,
  /** A busy day costs more than this share of the last two weeks' days. */
  busyQuantile: 0.8,
  /** The prior spread of weekdays. More trusts a pattern sooner. */
  weekdaySpread: 0.1,
};

/** Priors on log return against log cost. With noisy days they carry most of the weight. */
export const RETURN = {
  /**
   * More bending keeps spend nearer to where it has been. Only a budget's curve may be S-shaped.
   */
  bid: { slopeSpread: 0.12, curvature: -0.05, curvatureSpread: 0.03, mostElasticity: 0.95 },
  budget: { slopeSpread: 0.2, curvature: -0.1, curvatureSpread: 0.06, mostElasticity: 1.5 },
  leastElasticity: 0.05,
  /**
   * The elasticity of value to cost under a budget. Higher moves more money to a high mean return.
   */
  budgetElasticity: 0.55,
  /**
   * How much more a budget far smaller than the others has, and one far larger less. More evens out
   * spend.
   */
  sizeEffect: 0.17,
  /**
   * The elasticity of cost to a bid at which that of value to cost is a half. A bid that buys
   * little more is near the top of its market.
   */
  halfwayElasticity: 1.5,
  /**
   * How far the elasticities of all of an account's bids may be off together. More ends a slow
   * start sooner, and lets one platform mislead the rest.
   */
  accountSlopeSpread: 0.15,
  levelSpread: 0.6,
  /**
   * How far platforms' returns lie from the account's. Less ignores more luck, and more real
   * differences.
   */
  platformSpread: 0.4,
  /**
   * How far returns may move with the whole account's demand. More takes less season for response,
   * and learns slopes later.
   */
  seasonGain: 1,
  /**
   * The days over which the account's usual demand is taken. More discounts a slower season too.
   */
  seasonDays: 14,
};

export const BUDGET = {
  /**
   * The days over which a gap to the budget's line is closed. Fewer keeps nearer to it, with more
   * uneven days.
   */
  closingDays: 14,
  /**
   * The most that a day is planned to cost, in daily budgets. More makes up a slow start, at a
   * worse return.
   */
  mostCatchUp: 1.5,
  /**
   * The share of a daily budget kept back for the last day's luck. More ends over the budget less
   * often, and leaves more unspent.
   */
  reserve: 0.1,
  /**
   * The last days, over which it is saved. More is smoother, and shows a lower budget for longer.
   */
  reserveDays: 3,
};

export const TARGET = {
  /**
   * The fewest days over which a gap to the target is closed. Fewer ends nearer to it, and chases
   * luck.
   */
  closingDays: 28,
  /** The most that this moves the day's target, with the same trade. */
  mostShift: 0.15,
  /**
   * How far an account's return is presumed to lie from its target. Less resists an unlucky start,
   * and sees a wrong target later.
   */
  spread: 0.15,
  /**
   * The margin over the target: a share, and deviations of the account's return. More misses it
   * less often, and buys less.
   */
  leastMargin: 0.01,
  caution: 0.1,
  /**
   * The most that the target is eased in order to learn, and the easing per unit of variance. More
   * leaves a cold start sooner, and risks more.
   */
  mostEasing: 0.4,
  easing: 20,
};

export const MOVES = {
  /**
   * The step in log cost between the settings on offer. Larger leaves more settings alone, further
   * from the best.
   */
  step: 0.03,
  /**
   * The largest factor on a platform's cost in a day, whatever its `maxChange`. More ramps sooner,
   * on a curve not yet seen.
   */
  mostCostFactor: 2.5,
  /**
   * No cut goes under this share of a platform's mean spend, unless the budget needs it. More sees
   * a recovery sooner, and funds a loser.
   */
  learningFloor: 0.2,
  /**
   * How far exploring tilts a platform's value, while its slope is unknown. More learns sooner,
   * further from the best.
   */
  tilt: 0.08,
  /** The days of one swing: no multiple of a week, and short beside the drift. */
  swingDays: 10,
};

export const FORECAST = {
  /**
   * The half-life in days of the errors that size the intervals. Shorter fits a change sooner, less
   * steadily.
   */
  halfLifeDays: 14,
  /** How many days the filters' own variance, and the prior correlation, count for. */
  priorDays: 2,
  /** The prior correlation of two platforms' errors. */
  correlation: 0.3,
};
