import type { handleUnaryCall, Server, ServerDuplexStream } from '@grpc/grpc-js';
import type * as proto from '../../protocol/equibid/v1/solver';
import { SolverServiceService } from '../../protocol/equibid/v1/solver';
import { SessionError } from '../../session/session-error';
import type { Sessions } from '../../session/sessions';
import { inSlices } from '../../session/time-slice';
import type { Caller, Gate } from '../access/gate';
import type { Activity, LogContext } from '../operations/activity';
import type { Limits } from '../config';
import type { CallStatus } from '../status';
import { readId } from './fields';
import { pageTokenAfter, readPageSize, readPageToken } from './session-messages';
import { writeSession, writeSummary } from './session-messages';
import { readSteerRequest, writeSteerResponse } from './steer-messages';
import { StreamPeer } from './stream-peer';

export interface ServiceParts {
  readonly sessions: Sessions;
  readonly gate: Gate;
  readonly activity: Activity;
  readonly limits: Limits;
}

/** The handlers of `equibid.v1.SolverService`. */
export class SolverService {
  private readonly working = new Set<Promise<void>>();

  constructor(private readonly parts: ServiceParts) {}

  addTo(server: Server): void {
    // These two have long lists, which are counted before they are decoded.
    const requestDeserialize = (bytes: Buffer): Buffer => bytes;
    const solve = { ...SolverServiceService.solve, requestDeserialize };
    const steer = { ...SolverServiceService.steer, requestDeserialize };
    server.addService(
      { ...SolverServiceService, solve, steer },
      {
        solve: (stream: ServerDuplexStream<Buffer, proto.SolveResponse>) => {
          this.track(this.solve(this.parts.gate.callerOf(stream)));
        },
        steer: this.unary(this.steer),
        getSession: this.unary(this.getSession),
        listSessions: this.unary(this.listSessions),
        deleteSession: this.unary(this.deleteSession),
      },
    );
  }

  /** Resolves once the calls that are open now, or were cancelled, have done with the store. */
  async settled(): Promise<void> {
    await Promise.all(this.working);
  }

  private async solve(caller: Caller): Promise<void> {
    const { sessions, activity, limits } = this.parts;
    const { tenant } = caller;
    let context: LogContext = { tenant };
    const peer = new StreamPeer(caller.call, limits.maxPlatforms, (reply) => {
      if (reply.kind === 'started') context = { tenant, session: reply.sessionId };
      activity.sent(context, reply);
    });
    caller.dismiss = (reason) => peer.interrupt(reason);
    activity.streamOpened();
    let failure: CallStatus | undefined;
    try {
      await sessions.solving.solve(tenant, peer);
    } catch (error) {
      failure = activity.failed(context, error);
    }
    activity.streamClosed(context, failure);
    peer.end(failure);
  }

  private readonly steer = async (
    tenant: string,
    bytes: Buffer,
    signal: AbortSignal,
  ): Promise<proto.SteerResponse> => {
    const { sessions, activity, limits } = this.parts;
    const startMs = performance.now();
    let context: LogContext = { tenant };
    try {
      const call = await inSlices(readSteerRequest(bytes, limits), signal);
      context = { tenant, session: call.sessionId || undefined };
      const response = await sessions.steering.steer(tenant, call, signal);
      activity.steered(context, call, (performance.now() - startMs) / 1000);
      return writeSteerResponse(response);
    } catch (error) {
      activity.notSteered(context, error);
      throw error;
    }
  };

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
    this.parts.activity.deleted({ tenant, session: sessionId });
    return {};
  };

  private unary<Request, Response>(
    handle: (tenant: string, request: Request, signal: AbortSignal) => Promise<Response>,
  ): handleUnaryCall<Request, Response> {
    return (call, respond) => {
      const caller = this.parts.gate.callerOf(call);
      const { tenant } = caller;
      caller.dismiss = () => undefined; // Once begun, it is left to finish.
      const cancel = new AbortController();
      call.on('cancelled', () => cancel.abort(new SessionError('cancelled', 'the call has ended')));
      this.track(
        handle(tenant, call.request, cancel.signal).then(
          (response) => respond(null, response),
          (error) => respond(this.parts.activity.failed({ tenant }, error)),
        ),
      );
    };
  }

  private track(work: Promise<void>): void {
    const tracked = work.finally(() => this.working.delete(tracked));
    this.working.add(tracked);
  }
}
