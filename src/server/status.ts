import { status } from '@grpc/grpc-js';
import { SessionError, type SessionErrorCode } from '../session/session-error';
import { SolverError } from '../solver';
import { StoreError } from '../store/store';

export interface CallStatus {
  readonly code: status;
  readonly details: string;
}

const CODES: Record<SessionErrorCode, status> = {
  invalid: status.INVALID_ARGUMENT,
  'out-of-turn': status.FAILED_PRECONDITION,
  'other-problem': status.FAILED_PRECONDITION,
  'not-found': status.NOT_FOUND,
  unauthenticated: status.UNAUTHENTICATED,
  'over-limit': status.RESOURCE_EXHAUSTED,
  'too-late': status.DEADLINE_EXCEEDED,
  fenced: status.ABORTED,
  retry: status.UNAVAILABLE,
  cancelled: status.CANCELLED,
};

/** Percent-encoded, this many characters still fit in the 8 KiB that clients allow for trailers. */
const MAX_DETAILS = 600;

/** The one place where errors become gRPC statuses. */
export function statusOf(error: unknown): CallStatus {
  if (error instanceof SessionError) return describe(CODES[error.code], error.message);
  if (error instanceof SolverError) return describe(status.INVALID_ARGUMENT, error.message);
  if (error instanceof StoreError) {
    return describe(status.UNAVAILABLE, 'the daemon cannot use its store: reconnect and resume');
  }
  return describe(status.INTERNAL, "an internal error; the daemon's log has the cause");
}

/** The trip through UTF-8 mends a surrogate pair cut in two, on which grpc-js would throw. */
function describe(code: status, message: string): CallStatus {
  return { code, details: Buffer.from(message.slice(0, MAX_DETAILS)).toString() };
}
