/** What the runner and a driver say to each other, one JSON object a line. See README.md. */
import type { Answer, Query, Reply, UnavailableLevel } from '../clients/typescript';

/** The runner's first line. */
export type Job = SolveJob | SteerJob;

export interface JobSettings {
  readonly address: string;
  readonly token?: string;
  readonly tls?: { readonly ca: string; readonly cert?: string; readonly key?: string };
  readonly reconnectTimeoutMs: number;
  readonly deadlineMs?: number;
}

export interface SolveJob extends JobSettings {
  /** An `equibid.v1.Start`, as proto3 JSON. */
  readonly start: unknown;
  readonly answers: readonly (Answer | UnavailableLevel)[];
  readonly concurrency: number;
  readonly retries: number;
  readonly retryDelayMs: number;
}

export interface SteerJob extends JobSettings {
  /** An `equibid.v1.SteerRequest`, as proto3 JSON. */
  readonly steer: unknown;
}

/** How one call of the connector ends. */
export type Outcome =
  | { readonly reply: Reply }
  | { readonly error: string; readonly terminal: boolean }
  | { readonly later: true }
  | { readonly unavailable: true };

/** The runner's further lines. */
export type Instruction =
  ({ readonly call: number } & Outcome) | { readonly command: 'stop' | 'cancel' };

/** A driver's line for each call of its connector. */
export interface Call {
  readonly call: number;
  readonly query: Omit<Query, 'signal'>;
}

/** A driver's last line. */
export interface Result {
  /** An `equibid.v1.Solution`, as proto3 JSON. */
  readonly solution?: unknown;
  /** An `equibid.v1.SteerResponse`, as proto3 JSON. */
  readonly steered?: unknown;
  /** Each `equibid.v1.Warning` that the client showed on the way, as proto3 JSON. */
  readonly warnings?: readonly unknown[];
  readonly error?: {
    readonly code: string;
    readonly message: string;
    readonly answers?: SolveJob['answers'];
  };
}
