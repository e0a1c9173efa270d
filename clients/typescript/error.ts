import { inspect } from 'node:util';
import type { Solution } from '../../src/protocol/equibid/v1/solver';
import type { Answer, UnavailableLevel } from './solve/platform';

export type ErrorCode =
  /** A bad or missing value, or an unsupported combination. */
  | 'invalid-argument'
  /** A connector's reply was not a valid measurement. */
  | 'invalid-reply'
  /** The session id belongs to another problem, or to the other job. */
  | 'conflict'
  /** There is no session with that id. */
  | 'not-found'
  /** The token is missing or wrong. */
  | 'unauthenticated'
  /** One of the daemon's limits was passed. */
  | 'limit-exceeded'
  /** A newer stream took the session over, or it was deleted. */
  | 'superseded'
  /** The daemon could not be reached in time. The same call may succeed later. */
  | 'unavailable'
  /** The caller's `signal` fired. */
  | 'aborted'
  /** Anything else: the daemon misbehaved or is too old, or one of the caller's callbacks threw. */
  | 'internal';

interface Details extends ErrorOptions {
  readonly sessionId?: string;
  readonly answers?: readonly Answer[];
  readonly unavailable?: readonly UnavailableLevel[];
  readonly solution?: Solution;
}

/** Every error that the client throws. */
export class EquibidError extends Error {
  override readonly name = 'EquibidError';
  readonly code: ErrorCode;
  /** The session to resume. */
  readonly sessionId?: string;
  readonly #details: Details;

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(message, details.cause === undefined ? {} : { cause: details.cause });
    this.code = code;
    this.sessionId = details.sessionId;
    this.#details = details;
  }

  // Getters, so that logging an error does not log bids and money.

  /**
   * The solve's answers, which the daemon may not all have. Pass them on when you resume. A
   * connector that was still running adds its answer here when it replies.
   */
  get answers(): readonly Answer[] {
    return this.#details.answers ?? [];
  }

  /** The levels that were answered as unavailable. Pass them on together with `answers`. */
  get unavailable(): readonly UnavailableLevel[] {
    return this.#details.unavailable ?? [];
  }

  /** The best plan so far, if the daemon sent one. */
  get solution(): Solution | undefined {
    return this.#details.solution;
  }
}

/** For a connector to throw when trying again cannot help, or would pay twice. */
export class TerminalError extends Error {
  override readonly name = 'TerminalError';
}

/** For a connector to throw when its level cannot be measured. The solve goes on without it. */
export class UnavailableLevelError extends Error {
  override readonly name = 'UnavailableLevelError';
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  // Not `instanceof Error`: ad APIs' libraries throw plain objects.
  const message = (error as { message?: unknown } | undefined)?.message;
  return typeof message === 'string' && message
    ? message
    : inspect(error, { breakLength: Infinity });
}

/** Whatever ended a call, as the error for its caller: with what is known of the session. */
export function inSession(
  error: unknown,
  signal: AbortSignal | undefined,
  details: Details,
): EquibidError {
  if (signal?.aborted) {
    return new EquibidError('aborted', 'the call was aborted', {
      ...details,
      cause: signal.reason,
    });
  }
  if (error instanceof EquibidError) {
    return new EquibidError(error.code, error.message, { ...details, cause: error.cause });
  }
  return new EquibidError('internal', messageOf(error), { ...details, cause: error });
}
