import type { Progress, Solution } from '../../../src/protocol/equibid/v1/solver';
import type { Connection } from '../connection';
import type { EquibidError } from '../error';
import type { Answer, Platform } from './platform';

export type Algorithm = 'guided' | 'bisect' | 'median-of-medians' | 'branch-out' | 'exhaustive';

/** What to solve, and how. It needs a budget, a target, or a `maxSpend` on every platform. */
export interface SolveOptions extends Connection {
  readonly platforms: readonly Platform[];
  /** The most total cost. */
  readonly budget?: number;
  /** The least total value per unit of cost. Not together with `targetCpa`. */
  readonly targetRoas?: number;
  /** The most total cost per unit of value. Not together with `targetRoas`. */
  readonly targetCpa?: number;

  /** Default: guided. */
  readonly algorithm?: Algorithm;
  /** End once bound ≤ value × (1 + gap). Default: 0, exact. */
  readonly gap?: number;
  /** The most queries over the session's whole life. Default: no limit. */
  readonly maxQueries?: number;
  /** An earlier solution to start near. A platform's own `prediction` comes first. */
  readonly prediction?: Pick<Solution, 'allocations'>;

  /** Starts or resumes the session of this id. Default: a random id. */
  readonly sessionId?: string;
  /** Answers that you already have. Their levels are never put to a connector. */
  readonly answers?: readonly Answer[];

  /** How many more times to call a connector that throws. Default: 3. */
  readonly retries?: number;
  /** About how long to wait before the first retry; it doubles each time. Default: 250. */
  readonly retryDelayMs?: number;
  /** How long to keep trying a daemon that has not been reached yet. Default: 1,000. */
  readonly connectTimeoutMs?: number;
  /**
   * How long to keep trying a daemon that was lost, and in any case while a connector is running.
   * Default: one hour.
   */
  readonly reconnectTimeoutMs?: number;

  /** Ends the solve at once with the error `aborted`, after sending the answers it has. */
  readonly signal?: AbortSignal;
  /** Lets the running connectors finish, then ends the solve with the best plan so far. */
  readonly stopSignal?: AbortSignal;
  /** Called as each round opens, and again if a reconnection reopens it. */
  readonly onProgress?: (progress: SolveProgress) => void;
  /** Called with the reason before each new attempt to reach a daemon that was lost. */
  readonly onReconnect?: (reason: EquibidError) => void;
}

/** Where the search stood when it chose a round. */
export interface SolveProgress extends Progress {
  readonly sessionId: string;
  /** The round's unanswered queries. */
  readonly pending: number;
}
