/**
 * The one use of grpc-js's private fields, which is why its version is pinned. Its options set one
 * size limit for a whole server, and an interceptor sees a request only once all of it is buffered.
 */
import type { ServerInterceptingCallInterface } from '@grpc/grpc-js';

interface SizeLimits {
  /** Of a request once it is decompressed. */
  maxReceiveMessageSize: number;
  /** Of the length that a request announces. */
  decoder: { maxReadMessageLength: number };
}

/** Has grpc-js's own call refuse larger requests from their length alone. */
export function limitRequests(call: ServerInterceptingCallInterface, maxBytes: number): void {
  const limits = call as unknown as SizeLimits;
  limits.maxReceiveMessageSize = maxBytes;
  limits.decoder.maxReadMessageLength = maxBytes;
}
