import { status, type handleUnaryCall, type Server, type ServerDuplexStream } from '@grpc/grpc-js';
import type { Logger } from 'pino';
import type * as proto from '../../protocol/equibid/v1/solver';
import { SolverServiceService } from '../../protocol/equibid/v1/solver';
import type { Reply } from '../../session/solving/peer';
import type { Sessions } from '../../session/sessions';
import { StoreError } from '../../store/store';
import type { Caller, Gate } from '../access/gate';
import type { Health } from '../operations/health';
import type { Metrics } from '../operations/metrics';
import { writeSession, writeSummary } from './replies';
import { pageTokenAfter, readId, readPageSize, readPageToken } from './requests';
import { statusOf, type CallStatus } from '../status';
import { StreamPeer } from './stream-peer';

export interface ServiceParts {
  readonly sessions: Sessions;
  readonly gate: Gate;
  readonly health: Health;
  readonly metrics: Metrics;
  readonly log: Logger;
  readonly maxPlatforms: number;
}

/** What every log line about a call carries. */
interface LogContext {
  readonly tenant?: string;
  session?: string;
}

/** The handlers of `equibid.v1.SolverService`. */
export class SolverService {
  private readonly solving = new Set<Promise<void>>();

  constructor(private readonly parts: ServiceParts) {}

  addTo(server: Server): void {
    const solve = {
      ...SolverServiceService.solve,
      requestDeserialize: (bytes: Buffer) => bytes,
    };
    server.addService(
      { ...SolverServiceService, solve },
      {
        solve: (stream: ServerDuplexStream<Buffer, proto.SolveResponse>) => {
          const caller = this.parts.gate.callerOf(stream);
          const solving = this.solve(caller).finally(() => this.solving.delete(solving));
          this.solving.add(solving);
        },
        getSession: this.unary(this.getSession),
        listSessions: this.unary(this.listSessions),
        deleteSession: this.unary(this.deleteSession),
      },
    );
  }

  /** Resolves once the streams that are open now, or were cancelled, have stored their answers. */
  async settled(): Promise<void> {
    await Promise.all(this.solving);
  }

  private async solve(caller: Caller): Promise<void> {
    const { sessions, metrics, log, maxPlatforms } = this.parts;
    const context: LogContext = { tenant: caller.tenant };
    const peer = new StreamPeer(caller.call, maxPlatforms, (reply) => {
      this.observe(context, reply);
    });
    caller.dismiss = (reason) => peer.interrupt(reason);
    metrics.streams.inc();
    try {
      await sessions.solve(caller.tenant, peer);
      peer.end();
    } catch (error) {
      const failure = this.fail(context, error);
      log.info({ ...context, code: status[failure.code] }, 'stream ended');
      peer.end(failure);
    } finally {
      metrics.streams.dec();
    }
  }

  private readonly getSession = async (
    tenant: string,
    { sessionId }: proto.GetSessionRequest,
  ): Promise<proto.GetSessionResponse> => {
    const view = await this.parts.sessions.get({ tenant, id: readId('session_id', sessionId) });
    return { session: writeSession(view) };
  };

  private readonly listSessions = async (
    tenant: string,
    { pageSize, pageToken }: proto.ListSessionsRequest,
  ): Promise<proto.ListSessionsResponse> => {
    const size = readPageSize(pageSize);
    const found = await this.parts.sessions.list(
      { tenant, id: readPageToken(pageToken) },
      size + 1,
    );
    return {
      sessions: found.slice(0, size).map(writeSummary),
      nextPageToken: found.length > size ? pageTokenAfter(found[size - 1].id) : '',
    };
  };

  private readonly deleteSession = async (
    tenant: string,
    { sessionId }: proto.DeleteSessionRequest,
  ): Promise<proto.DeleteSessionResponse> => {
    await this.parts.sessions.delete({ tenant, id: readId('session_id', sessionId) });
    this.parts.log.info({ tenant, session: sessionId }, 'session deleted');
    return {};
  };

  private unary<Request, Response>(
    handle: (tenant: string, request: Request) => Promise<Response>,
  ): handleUnaryCall<Request, Response> {
    return (call, respond) => {
      const { tenant } = this.parts.gate.callerOf(call);
      handle(tenant, call.request).then(
        (response) => respond(null, response),
        (error) => respond(this.fail({ tenant }, error)),
      );
    };
  }

  private observe(context: LogContext, reply: Reply): void {
    const { metrics, log } = this.parts;
    if (reply.kind === 'started') {
      context.session = reply.sessionId;
      log.info(context, 'stream started');
    } else if (reply.kind === 'queries') {
      metrics.rounds.inc();
      metrics.queries.inc(reply.round.queries.length);
    } else {
      const { tenant, session } = context;
      const { status, queries, rounds } = reply.solution;
      metrics.solutions.inc({ status });
      log.info({ tenant, session, status, queries, rounds }, 'solution sent');
    }
  }

  private fail(context: LogContext, error: unknown): CallStatus {
    const { health, log } = this.parts;
    const failure = statusOf(error);
    if (error instanceof StoreError) health.storeFailed(error);
    if (failure.code === status.INTERNAL) log.error({ ...context, err: error }, 'internal error');
    // The details may quote bids and money.
    log.debug({ ...context, details: failure.details }, 'call failed');
    return failure;
  }
}
