import { type ServiceError, status } from '@grpc/grpc-js';
import type {
  Estimate,
  Pacing,
  Setting,
  SteerResponse,
} from '../../../src/protocol/equibid/v1/solver';
import { type EquibidError, inSession } from '../error';
import { tooOld } from '../revision';
import { call } from '../unary';
import type { SteerOptions } from './options';
import { toRequest } from './request';

const MINUTE_MS = 60_000;

/** The protocol's `SteerResponse`, with the parts that the daemon always sends marked as there. */
export interface SteerResult extends SteerResponse {
  /** One for each platform, in the problem's order. */
  settings: (Setting & Record<'cost' | 'value' | 'marginalReturn', Estimate>)[];
  /** The day's totals at those settings. */
  forecast: Record<'cost' | 'value', Estimate>;
  pacing: Pacing;
}

/**
 * Gives one day's settings from the outcomes of the days before.
 *
 * The call is safe to repeat, so it is retried while the daemon is unavailable.
 *
 * @throws {EquibidError} A call that the daemon refuses stores nothing.
 */
export async function steer(options: SteerOptions): Promise<SteerResult> {
  const request = toRequest(options);
  const { sessionId, reconnectTimeoutMs = MINUTE_MS } = options;
  const response = await call<SteerResponse>(
    options,
    sessionId,
    (stub, metadata, done) => stub.steer(request, metadata, done),
    { ...options, reconnectTimeoutMs },
  ).catch((error: EquibidError) => {
    if ((error.cause as ServiceError | undefined)?.code !== status.UNIMPLEMENTED) throw error;
    throw inSession(tooOld('steer', error.cause), options.signal, { sessionId });
  });
  return response as SteerResult;
}
