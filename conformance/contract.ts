/** What the runner and a driver say to each other, one JSON object a line. See README.md. */
import type { Answer, Query, Reply } from '../clients/typescript';

/** The runner's first line: the solve to run. */
export interface Job {
  readonly address: string;
  readonly token?: string;
  readonly tls?: { readonly ca: string; readonly cert?: string; readonly key?: string };
  /** An `equibid.v1.Start`, as proto3 JSON. */
  readonly start: unknown;
  readonly answers: readonly Answer[];
  readonly concurrency: number;
  readonly retries: number;
  readonly retryDelayMs: number;
  readonly reconnectTimeoutMs: number;
  readonly deadlineMs?: number;
}

/** How one call of the connector ends. */
export type Outcome =
  | { readonly reply: Reply }
  | { readonly error: string; readonly terminal: boolean }
  | { readonly later: true };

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
  readonly error?: {
    readonly code: string;
    readonly message: string;
    readonly answers?: readonly Answer[];
  };
}
