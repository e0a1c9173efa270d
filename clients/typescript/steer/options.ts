import type { Control as ProtocolControl } from '../../../src/protocol/equibid/v1/solver';
import type { Patience } from '../dialer';
import type { CallOptions } from '../unary';

/** What happened, and which day's settings are wanted. Dates are YYYY-MM-DD, in your time zone. */
export interface SteerOptions extends CallOptions, Patience {
  /** It may change from call to call. */
  readonly problem: SteerProblem;
  /** The day that the settings are for. */
  readonly date: string;
  /** Of days before `date`, in any order. One replaces a stored one for its platform and date. */
  readonly outcomes?: readonly Outcome[];
  /**
   * With it the daemon keeps the outcomes and its settings, so each call brings only the news.
   * Default: nothing is stored, and `outcomes` is the whole history.
   */
  readonly sessionId?: string;
}

/** What to steer toward. It needs a budget or a target. */
export interface SteerProblem {
  readonly platforms: readonly SteerPlatform[];
  /** The most mean cost a day, from `startDate` to `endDate`. */
  readonly dailyBudget?: number;
  /** The least value per unit of cost over those days. Not together with `targetCpa`. */
  readonly targetRoas?: number;
  /** The most cost per unit of value over those days. Not together with `targetRoas`. */
  readonly targetCpa?: number;
  /** Default: the first of the month of `date`. */
  readonly startDate?: string;
  /** Default: the last of the month of `date`. */
  readonly endDate?: string;
}

/** What a platform's setting is. A target CPA is a bid. */
export type Control = 'bid' | 'budget' | 'target-roas';

/** One platform or campaign, with one setting to turn. */
export interface SteerPlatform {
  /** Unique in the problem. */
  readonly id: string;
  readonly control: Control | ProtocolControl;
  readonly minSetting?: number;
  readonly maxSetting?: number;
  /** The largest change at one time, as a share of the last setting. Default: 0.2. */
  readonly maxChange?: number;
  /** The fewest days between two changes. Default: 1. */
  readonly holdDays?: number;
  /** The least expected cost a day. */
  readonly minSpend?: number;
  /** The most expected cost a day. */
  readonly maxSpend?: number;
  /** The mean wait until value is reported. Default: 0. */
  readonly valueDelayDays?: number;
  /** The setting now in force. Default: that of the latest outcome, or the latest that was given. */
  readonly currentSetting?: number;
}

/** What one platform cost and yielded on one day. */
export interface Outcome {
  readonly platformId: string;
  readonly date: string;
  /** The setting that it ran at. Default: the one that the session gave for that day. */
  readonly setting?: number;
  readonly cost: number;
  /** As far as it has been reported. */
  readonly value: number;
  /** A sale, or broken tracking: the day counts toward the budget, but nothing is learnt from it. */
  readonly unusual?: boolean;
}
