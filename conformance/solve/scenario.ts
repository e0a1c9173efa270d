/** The format of a scenario of `Solve`. */
import type {
  ErrorCode,
  Solution,
  Status,
  StopReason,
  WarningCode,
} from '../../clients/typescript';
import type { SolveJob } from '../contract';
import type { Flaw } from '../stage/credentials';
import type { Outage } from '../stage/outages';
import type { DaemonSettings } from '../stage/stage';

export const SESSION_ID = 'conformance';

/** Some solves of one market, on a daemon of their own. */
export interface SolveScenario {
  readonly name: string;
  readonly market?: MarketSize;
  /** A `Problem` without its platforms, as proto3 JSON. */
  readonly problem: object;
  /** Further `Platform` fields for the first platforms. */
  readonly platforms?: readonly object[];
  /** Leaves out the shapes, which are otherwise concave. */
  readonly undeclared?: boolean;
  readonly daemon?: DaemonSettings;
  /** Each starts the driver anew. The later ones resume the session. */
  readonly runs: readonly Run[];
}

/** Default: 4 platforms of 200 levels, without bids. */
export interface MarketSize {
  readonly platforms?: number;
  readonly levels?: number;
  readonly bids?: boolean;
  /** Pads the ids, to make messages large. */
  readonly idLength?: number;
  /** Each value is off by up to this share. */
  readonly noise?: number;
}

export interface Run {
  /** Default: `SESSION_ID`. */
  readonly sessionId?: string;
  readonly fromSession?: string;
  /** Changes to the scenario's problem. */
  readonly problem?: object;
  /** `Options`, as proto3 JSON. */
  readonly options?: object;
  readonly job?: Partial<SolveJob>;
  readonly credentials?: Flaw;
  readonly outage?: Outage;
  readonly connector?: Behaviour;
  readonly interruption?: Interruption;
  readonly expect: Expectation;
}

/** How the connector replies. Default: at once, with cost and value. */
export interface Behaviour {
  readonly marginals?: boolean;
  /** Says which bid it measured. */
  readonly bids?: boolean;
  /** The first platform's odd levels are unavailable. */
  readonly gaps?: boolean;
  /** `curve` is every level; `repeats` is the levels answered before, with other figures. */
  readonly volunteers?: 'curve' | 'repeats';
  readonly delayMs?: number;
  /** Lets calls gather, then replies to the newest first. */
  readonly reversed?: boolean;
  /** What the first platform does instead of replying. */
  readonly fault?: 'error' | 'terminal' | 'later' | 'negative-cost' | 'wrong-bid';
  /** For how many calls of each level. Default: all. */
  readonly faultTimes?: number;
}

/** From call number `atCall` on, replies are held back while the runner takes the action. */
export interface Interruption {
  readonly atCall: number;
  readonly action: 'stop' | 'cancel' | 'hang' | 'cut' | 'kill' | 'drain' | 'outage' | 'delete';
}

export interface Expectation {
  /** The statuses that will do. */
  readonly status?: readonly Status[];
  readonly error?: ErrorCode;
  /** To 1e-9, relative. */
  readonly value?: number;
  readonly stopReason?: StopReason;
  /** One of the solution's. */
  readonly warning?: WarningCode;
  /** One that the client showed on the way. */
  readonly shown?: WarningCode;
  /** Fields of the solution that must be there, and be the daemon's. */
  readonly fields?: readonly (keyof Solution)[];
  /** Calls of the connector in all. */
  readonly calls?: number;
  /** Calls after the interruption. */
  readonly lateCalls?: number;
  /** Calls that were still running when the result came. */
  readonly abandonedCalls?: number;
  /** The most calls at one time. */
  readonly peakCalls?: number;
  /** The most calls for one level. Default: 1. */
  readonly attempts?: number;
}
