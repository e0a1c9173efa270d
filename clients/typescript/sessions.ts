/** Reading, listing and deleting the daemon's sessions. */
import type { Metadata, ServiceError } from '@grpc/grpc-js';
import type {
  GetSessionResponse,
  ListSessionsResponse,
  Session,
  SessionSummary,
  SolverServiceClient,
} from '../../src/protocol/equibid/v1/solver';
import { findFault, ID } from './check';
import { type Connection, handshake, openChannel, toEndpoint } from './connection';
import { EquibidError, inSession } from './error';
import { whenAborted } from './signals';
import { fromStatus, isUnavailable, unreachable } from './status';

export interface CallOptions extends Connection {
  /** Ends the call with the error `aborted`. */
  readonly signal?: AbortSignal;
}

/** The most that the protocol allows. */
const PAGE_SIZE = 1000;

/** Reads a session: its state, problem, pending queries, measurements and best plan so far. */
export async function getSession(sessionId: string, options: CallOptions = {}): Promise<Session> {
  checkId(sessionId);
  const { session } = await call<GetSessionResponse>(options, sessionId, (stub, metadata, done) =>
    stub.getSession({ sessionId }, metadata, done),
  );
  if (!session) throw new EquibidError('internal', 'the daemon sent no session', { sessionId });
  return session;
}

/** Yields all your sessions in order of id, fetching a page at a time. */
export async function* listSessions(options: CallOptions = {}): AsyncGenerator<SessionSummary> {
  let pageToken = '';
  do {
    const page = await call<ListSessionsResponse>(options, undefined, (stub, metadata, done) =>
      stub.listSessions({ pageSize: PAGE_SIZE, pageToken }, metadata, done),
    );
    yield* page.sessions;
    pageToken = page.nextPageToken;
  } while (pageToken);
}

/** Removes a session and its answers for good. */
export async function deleteSession(sessionId: string, options: CallOptions = {}): Promise<void> {
  checkId(sessionId);
  await call(options, sessionId, (stub, metadata, done) =>
    stub.deleteSession({ sessionId }, metadata, done),
  );
}

function checkId(sessionId: string): void {
  const fault = findFault({ sessionId }, { sessionId: ID });
  if (fault) throw new EquibidError('invalid-argument', fault);
}

type Send<Response> = (
  stub: SolverServiceClient,
  metadata: Metadata,
  done: (error: ServiceError | null, response: Response) => void,
) => { cancel(): void };

async function call<Response>(
  options: CallOptions,
  sessionId: string | undefined,
  send: Send<Response>,
): Promise<Response> {
  const { signal } = options;
  const endpoint = toEndpoint(options);
  const stub = openChannel(endpoint);
  let pending: { cancel(): void } | undefined;
  let reached = false;
  const forget = whenAborted(signal, () => (pending ? pending.cancel() : stub.close()));
  try {
    reached = await handshake(stub);
    return await new Promise((resolve, reject) => {
      pending = send(stub, endpoint.metadata, (error, response) =>
        error ? reject(fromStatus(error)) : resolve(response),
      );
    });
  } catch (error) {
    const failure = !reached && isUnavailable(error) ? unreachable(endpoint.address, error) : error;
    throw inSession(failure, signal, { sessionId });
  } finally {
    forget();
    stub.close();
  }
}
