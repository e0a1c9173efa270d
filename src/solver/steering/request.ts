/** What `steer` is given. Dates are `YYYY-MM-DD`, in the advertiser's own time zone. */

export const CONTROLS = ['bid', 'budget', 'target-roas'] as const;

/** What a setting is. A target CPA is a `bid`. Under `target-roas` a higher setting spends less. */
export type Control = (typeof CONTROLS)[number];

export interface SteerRequest {
  readonly problem: SteerProblem;
  /** The day that the settings are for, from the problem's `startDate` to its `endDate`. */
  readonly date: string;
  /**
   * The whole history, in any order: at most one for a platform and day, all before `date`. Days
   * before `startDate` are learnt from, but do not count toward the budget or the target.
   */
  readonly outcomes: readonly Outcome[];
}

/** What to steer toward. It needs a budget or a target. */
export interface SteerProblem {
  readonly platforms: readonly SteerPlatform[];
  /** The most mean cost a day, from `startDate` to `endDate`. */
  readonly dailyBudget?: number;
  /** The least value per unit of cost over those days. Not together with `targetCpa`. */
  readonly targetRoas?: number;
  /** The most cost per unit of value over those days. */
  readonly targetCpa?: number;
  /** Default: the first of the month of `date`. */
  readonly startDate?: string;
  /** Default: the last of the month of `date`. */
  readonly endDate?: string;
}

export interface SteerPlatform {
  readonly id: string;
  readonly control: Control;
  readonly minSetting?: number;
  readonly maxSetting?: number;
  /** The largest change at one time, as a share of the last setting. Default: 0.2. */
  readonly maxChange?: number;
  /** The fewest days between two changes. Default: 1. */
  readonly holdDays?: number;
  /** The least expected cost a day. */
  readonly minSpend?: number;
  /**
   * The most expected cost a day. At 0 a `bid` or `budget` without a `minSetting` is switched off
   * at once: its setting is 0, and its outcomes only count toward the budget and the target.
   */
  readonly maxSpend?: number;
  /** The mean wait until value is reported. Default: 0. */
  readonly valueDelayDays?: number;
  /**
   * The setting now in force. Default, and if 0: the latest outcome's. With neither, a `budget` starts
   * from its recent spend or else an even share of `dailyBudget`, and any control from the limit
   * that spends least. Failing those, the request is refused.
   */
  readonly currentSetting?: number;
}

/** What one platform cost and yielded on one day. */
export interface Outcome {
  readonly platformId: string;
  readonly date: string;
  /**
   * The setting that it ran at; 0 if it was paused. Default: the last one known before that day.
   * Before any is known, a `budget` is taken to be the recent daily spend, and another control to
   * have been at its first known setting.
   */
  readonly setting?: number;
  readonly cost: number;
  /** As far as it has been reported. */
  readonly value: number;
  /**
   * A sale, or broken tracking: the day counts toward the budget, but nothing is learnt from it.
   */
  readonly unusual?: boolean;
}
