/** Reading, listing and deleting the daemon's sessions. */
import type {
  GetSessionResponse,
  ListSessionsResponse,
  Session,
  SessionSummary,
} from '../../src/protocol/equibid/v1/solver';
import { findFault, ID } from './check';
import { EquibidError } from './error';
import { call, type CallOptions } from './unary';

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
