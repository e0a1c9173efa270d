import {
  ServerInterceptingCall,
  status,
  type Metadata,
  type ServerInterceptingCallInterface,
} from '@grpc/grpc-js';
import { SessionError } from '../../session/session-error';
import { statusOf } from '../status';

type Listener = Parameters<ServerInterceptingCallInterface['start']>[0];
type FinalStatus = Parameters<ServerInterceptingCallInterface['sendStatus']>[0];

/** Hears of a call once it is admitted. Despite its name, `onCancel` comes at the end of every call. */
export type CallListener = Omit<Listener, 'onReceiveMetadata'>;

export interface CallRules {
  /** Throws to refuse the call. */
  admit(metadata: Metadata): void;
  /** Called once, for a refused call too. */
  ended(code: status): void;
  readonly startTimeoutMs: number;
  /** Otherwise the request is complete only once the client has closed its side. */
  readonly streamsRequests: boolean;
  /** For a handler that replies to each request, whether or not the client reads. */
  readonly readsOnlyWhenFlushed: boolean;
}

/**
 * A call below grpc-js's streams, where it can be refused before a byte is read, and where reading
 * can really pause: a paused stream would still buffer sixteen messages of any size.
 */
export class GuardedCall extends ServerInterceptingCall {
  private listener?: CallListener;
  private pauses = 0;
  private wantsRead = false;
  private isReading = false;
  private code?: status;
  private startTimer?: NodeJS.Timeout;

  constructor(
    private readonly inner: ServerInterceptingCallInterface,
    private readonly rules: CallRules,
  ) {
    super(inner);
  }

  override start(listener: Listener): void {
    this.listener = listener;
    this.inner.start({
      onReceiveMetadata: (metadata) => {
        if (this.admit(metadata)) listener.onReceiveMetadata(metadata);
      },
      onReceiveMessage: (message) => {
        if (this.rules.streamsRequests) clearTimeout(this.startTimer);
        this.listener?.onReceiveMessage(message);
      },
      onReceiveHalfClose: () => {
        clearTimeout(this.startTimer);
        this.listener?.onReceiveHalfClose();
      },
      onCancel: () => {
        clearTimeout(this.startTimer);
        this.rules.ended(this.code ?? status.CANCELLED);
        this.listener?.onCancel();
      },
    });
  }

  /** Puts a listener in the place of the handler's stream, which must then be left unused. */
  takeOver(listener: CallListener): void {
    this.listener = listener;
    this.startRead();
  }

  /** Asks for one more request. A backlog is given at once, so recursion could overflow the stack. */
  override startRead(): void {
    this.wantsRead = true;
    if (this.isReading) return;
    this.isReading = true;
    while (this.wantsRead && this.pauses === 0) {
      this.wantsRead = false;
      this.inner.startRead();
    }
    this.isReading = false;
  }

  override sendMessage(message: unknown, flushed: () => void): void {
    if (!this.rules.readsOnlyWhenFlushed) return this.inner.sendMessage(message, flushed);
    this.pause();
    this.inner.sendMessage(message, () => {
      flushed();
      this.resume();
    });
  }

  override sendStatus(final: FinalStatus): void {
    if (this.code !== undefined) return;
    this.code = final.code;
    this.inner.sendStatus(final);
  }

  /** Leaves further requests to HTTP/2's flow control, until each pause has had its `resume`. */
  pause(): void {
    this.pauses++;
  }

  resume(): void {
    if (--this.pauses === 0 && this.wantsRead) this.startRead();
  }

  /** Ends the call at once. Its handler sees a cancellation. */
  fail(error: unknown): void {
    this.sendStatus(statusOf(error));
  }

  private admit(metadata: Metadata): boolean {
    try {
      this.rules.admit(metadata);
    } catch (error) {
      this.fail(error);
      return false;
    }
    const { startTimeoutMs } = this.rules;
    this.startTimer = setTimeout(() => {
      const message = `start, or the request, must come within ${startTimeoutMs} ms of the call`;
      this.fail(new SessionError('too-late', message));
    }, startTimeoutMs);
    return true;
  }
}
