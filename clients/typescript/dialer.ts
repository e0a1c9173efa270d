import type { SolverServiceClient } from '../../src/protocol/equibid/v1/solver';
import { backoffMs, pause } from './backoff';
import { between, INT32_MAX, ofType, optional, type Rule } from './check';
import { type Endpoint, handshake, openChannel } from './connection';
import { EquibidError } from './error';
import { whenAborted } from './signals';
import { isTooManyPings, isUnavailable, unreachable } from './status';

/** How long to wait for a daemon that is unavailable. */
export interface Patience {
  /** How long to keep trying a daemon that has not been reached yet. Default: 1,000. */
  readonly connectTimeoutMs?: number;
  /**
   * How long to keep trying a daemon that was lost or cannot use its store. Default: a minute for
   * `steer`, and an hour for `solve`, which also never gives up while a connector is running.
   */
  readonly reconnectTimeoutMs?: number;
  /** Called with the reason before each new attempt to reach a daemon that was lost. */
  readonly onReconnect?: (reason: EquibidError) => void;
}

export const PATIENCE_RULES: Record<keyof Patience, Rule> = {
  connectTimeoutMs: optional(between(0, Infinity)),
  reconnectTimeoutMs: optional(between(0, Infinity)),
  onReconnect: optional(ofType('function')),
};

export interface Persistence extends Patience {
  readonly reconnectTimeoutMs: number;
  /** True while giving up would waste a query that is being paid for. */
  readonly isBusy?: () => boolean;
}

type Attempt<Result> = (stub: SolverServiceClient) => Promise<Result>;

const FIRST_DELAY_MS = 100;
export const MOST_DELAY_MS = 10_000;

/** Gives each attempt at a call a new channel, and remembers what the earlier ones showed. */
export class Dialer {
  private reached = false;
  /** The failures since the daemon last did something useful, and when they began. */
  private outage?: { readonly sinceMs: number; failures: number };

  constructor(
    private endpoint: Endpoint,
    private readonly signal?: AbortSignal,
  ) {}

  async once<Result>(attempt: Attempt<Result>): Promise<Result> {
    const { endpoint, signal } = this;
    signal?.throwIfAborted();
    const stub = openChannel(endpoint);
    const forget = whenAborted(signal, () => stub.close());
    try {
      if (await handshake(stub).finally(forget)) this.reached = true;
      signal?.throwIfAborted();
      return await attempt(stub);
    } catch (error) {
      throw !this.reached && isUnavailable(error) ? unreachable(endpoint.address, error) : error;
    } finally {
      stub.close();
    }
  }

  /** Tries again for as long as the daemon is unavailable and patience lasts. */
  async persist<Result>(persistence: Persistence, attempt: Attempt<Result>): Promise<Result> {
    for (;;) {
      try {
        return await this.once(attempt);
      } catch (error) {
        if (this.signal?.aborted || !isUnavailable(error)) throw error;
        if (isTooManyPings(error.cause)) this.pingLessOften();
        await pause(this.delayAfter(error, persistence), this.signal);
      }
    }
  }

  /** The daemon has done something useful, so its next failure begins a new outage. */
  endOutage(): void {
    this.outage = undefined;
  }

  /** gRPC does the same, but only within one channel. */
  private pingLessOften(): void {
    const pingIntervalMs = Math.min(2 * this.endpoint.pingIntervalMs, INT32_MAX);
    this.endpoint = { ...this.endpoint, pingIntervalMs };
  }

  /** How long to wait before the next attempt. Throws if there is to be none. */
  private delayAfter(error: EquibidError, persistence: Persistence): number {
    const { connectTimeoutMs = 1000, reconnectTimeoutMs, isBusy, onReconnect } = persistence;
    const outage = (this.outage ??= { sinceMs: performance.now(), failures: 0 });
    const timeoutMs = this.reached ? reconnectTimeoutMs : connectTimeoutMs;
    const leftMs = isBusy?.() ? Infinity : outage.sinceMs + timeoutMs - performance.now();
    if (leftMs <= 0 && !this.reached) throw error;
    if (leftMs <= 0) {
      const message = `the daemon at ${this.endpoint.address} was unavailable for ${timeoutMs} ms`;
      throw new EquibidError('unavailable', `${message}: ${error.message}`, { cause: error.cause });
    }
    if (this.reached) onReconnect?.(error);
    return Math.min(backoffMs(++outage.failures, FIRST_DELAY_MS, MOST_DELAY_MS), leftMs);
  }
}
