/** The format of a scenario of `Steer`. */
import type { ErrorCode } from '../../clients/typescript';
import type { SteerJob } from '../contract';
import type { Flaw } from '../stage/credentials';
import type { Outage } from '../stage/outages';
import type { DaemonSettings } from '../stage/stage';

/** Some calls of `Steer`, on a daemon of their own. */
export interface SteerScenario {
  readonly name: string;
  readonly daemon?: DaemonSettings;
  /** Default: nothing is stored. */
  readonly sessionId?: string;
  /** A `SteerProblem`, as proto3 JSON. Default: that of `TWO_PLATFORMS` in history.ts. */
  readonly problem?: object;
  /** Each starts the driver anew. */
  readonly calls: readonly SteerCall[];
}

export interface SteerCall {
  readonly date: string;
  /** Generates each platform's outcomes for so many days before `date`. Default: none. */
  readonly days?: number;
  /** Further `Outcome`s, as proto3 JSON. */
  readonly outcomes?: readonly object[];
  readonly job?: Partial<SteerJob>;
  readonly credentials?: Flaw;
  readonly outage?: Outage;
  /** The error that it must end with. Default: none. */
  readonly error?: ErrorCode;
}
