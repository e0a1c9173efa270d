/** The format of scenarios.json. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ErrorCode, Status, WarningCode } from '../clients/typescript';
import type { Job } from './contract';

/** One session on a daemon of its own. */
export interface Scenario {
  readonly name: string;
  readonly market?: MarketSize;
  /** A `Problem` without its platforms, as proto3 JSON. */
  readonly problem: object;
  /** Further `Platform` fields for the first platforms. */
  readonly platforms?: readonly object[];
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
}

export interface DaemonSettings {
  readonly tls?: 'server' | 'mutual';
  readonly tokens?: boolean;
  readonly flags?: readonly string[];
}

export interface Run {
  /** Changes to the scenario's problem. */
  readonly problem?: object;
  /** `Options`, as proto3 JSON. */
  readonly options?: object;
  readonly job?: Partial<Job>;
  /** What is wrong with the client's credentials. Default: nothing. */
  readonly credentials?: 'no-token' | 'wrong-token' | 'no-certificate' | 'wrong-authority';
  readonly connector?: Behaviour;
  readonly interruption?: Interruption;
  readonly expect: Expectation;
}

/** How the connector replies. Default: at once, with cost and value. */
export interface Behaviour {
  readonly marginals?: boolean;
  /** `curve` is every level; `repeats` is the levels answered before, with other figures. */
  readonly volunteers?: 'curve' | 'repeats';
  readonly delayMs?: number;
  /** Lets calls gather, then replies to the newest first. */
  readonly reversed?: boolean;
  /** What the first platform does instead of replying. */
  readonly fault?: 'error' | 'terminal' | 'later' | 'negative-cost';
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
  readonly warning?: WarningCode;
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

/** The checkout, whether this file runs from it or from dist. */
export const ROOT = dirname(require.resolve('equibid/package.json'));

export function readScenarios(): Scenario[] {
  return JSON.parse(readFileSync(join(ROOT, 'conformance/scenarios.json'), 'utf8')) as Scenario[];
}
