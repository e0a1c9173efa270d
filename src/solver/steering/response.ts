/** What `steer` returns. */

export interface SteerResponse {
  /** In the problem's order. */
  readonly settings: readonly Setting[];
  readonly forecast: Forecast;
  readonly pacing: Pacing;
  readonly warnings: readonly SteerWarning[];
}

/** What to set on one platform, and what the day should then bring. */
export interface Setting {
  readonly platformId: string;
  readonly setting: number;
  /** Absent on a platform that has had none. */
  readonly previousSetting?: number;
  readonly cost: Estimate;
  /** With what will be reported late. */
  readonly value: Estimate;
  /** The value that one more unit of cost would buy here. */
  readonly marginalReturn: Estimate;
  /** Why, in a plain sentence. */
  readonly reason: string;
}

/** An uncertain figure: one time in ten it is under `low`, and one time in ten over `high`. */
export interface Estimate {
  readonly low: number;
  readonly mean: number;
  readonly high: number;
}

/** One day's totals over all platforms. */
export interface Forecast {
  readonly cost: Estimate;
  readonly value: Estimate;
}

/** Where the budget and the target stand, before the day that was asked for. */
export interface Pacing {
  readonly startDate: string;
  readonly endDate: string;
  readonly daysElapsed: number;
  /** With the day that was asked for. */
  readonly daysLeft: number;
  /** The reported cost of the days that have passed. */
  readonly cost: number;
  /** Their value, with what is still to be reported. */
  readonly value: number;
  /** What the budget allowed for those days. This and the next two are absent without a budget. */
  readonly budgetToDate?: number;
  readonly totalBudget?: number;
  /** The most that the day is planned to cost, to get back to the budget's line. */
  readonly budgetToday?: number;
  /** What keeps the day's plan from buying more. */
  readonly binding: 'budget' | 'target' | 'none';
}

export type SteerWarningCode =
  | 'over-budget'
  | 'under-budget'
  | 'target-out-of-reach'
  | 'budget-not-spent'
  | 'tracking-suspect'
  | 'little-history'
  | 'missing-days'
  | 'limit-out-of-reach';

export interface SteerWarning {
  readonly code: SteerWarningCode;
  /** For people. It may quote a platform's id. */
  readonly message: string;
  readonly platformId?: string;
}
