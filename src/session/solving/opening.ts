import { randomUUID } from 'node:crypto';
import type { Options, Problem, Round } from '../../solver';
import type { SessionKey } from '../../store/store';
import { SessionError } from '../session-error';
import type { AnyAnswer, Peer, Start } from './peer';

/** A stream that has sent its `start`. */
export class Opening {
  readonly key: SessionKey;
  readonly lease = randomUUID();
  readonly problem: Problem;
  readonly options: Options;
  readonly fromSession?: string;
  /** Lists of answers that came before the stream owned its session, and are not yet stored. */
  readonly early: (readonly AnyAnswer[])[];
  private hasStarted = false;
  private readonly suggestedGaps = new Set<number | undefined>();

  constructor(
    tenant: string,
    start: Start,
    readonly peer: Peer,
  ) {
    this.key = { tenant, id: start.sessionId || randomUUID() };
    this.problem = start.problem;
    this.options = start.options;
    this.fromSession = start.fromSession;
    this.early = [start.answers];
  }

  /** Tells the client, once, that all of its `start` is stored. */
  acknowledge(): void {
    if (!this.hasStarted) this.peer.send({ kind: 'started', sessionId: this.key.id });
    this.hasStarted = true;
  }

  /** Sends a round. A rebuilt solver finds the same noise again, which a stream hears of only once. */
  ask(round: Round): void {
    const warnings = round.warnings?.filter(({ code, suggestedGap }) => {
      return code !== 'noisy-answers' || !this.suggestedGaps.has(suggestedGap);
    });
    for (const { code, suggestedGap } of warnings ?? []) {
      if (code === 'noisy-answers') this.suggestedGaps.add(suggestedGap);
    }
    this.peer.send({ kind: 'queries', round: { ...round, warnings } });
  }
}

export async function readOpening(tenant: string, peer: Peer): Promise<Opening> {
  for (;;) {
    peer.throwIfInterrupted();
    const request = peer.take();
    if (request?.kind === 'start') return new Opening(tenant, request, peer);
    if (request) throw new SessionError('out-of-turn', 'start must be the first message');
    await peer.wait();
  }
}
