import { status } from '@grpc/grpc-js';
import type { Peer, Reply, Request } from '../../session/solving/peer';
import { SessionError } from '../../session/session-error';
import type { CallListener, GuardedCall } from '../access/guarded-call';
import { writeReply } from './solve-replies';
import { readSolveRequest } from './solve-requests';
import type { CallStatus } from '../status';

const OK: CallStatus = { code: status.OK, details: 'OK' };

/** Reading pauses while this much waits for the session. */
const INBOX_BYTES = 256 * 1024;

/** What a message costs to hold beyond its bytes, so that empty ones fill the inbox too. */
const MESSAGE_OVERHEAD_BYTES = 256;

/** A cancel shows up first as a half-close. One counts as `stop` if no cancel follows this soon. */
const CANCEL_GRACE_MS = 50;

/** A Solve call as a `Peer`. Its queue is bounded in bytes, which a Node stream's is not. */
export class StreamPeer implements Peer, CallListener {
  /** Requests stay undecoded until the session takes them. */
  private readonly inbox: Buffer[] = [];
  private inboxBytes = 0;
  private unflushed = 0;
  private halfClosed = false;
  private ended = false;
  private interruption?: Error;
  private wake?: (isNews: boolean) => void;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly call: GuardedCall,
    private readonly maxPlatforms: number,
    private readonly onSend: (reply: Reply) => void,
  ) {
    call.takeOver(this);
  }

  /** One message may be on its way: `started` and the first round go out together. */
  get congested(): boolean {
    return this.unflushed > 1;
  }

  get quiet(): boolean {
    return this.inbox.length === 0 && !this.halfClosed;
  }

  take(): Request | undefined {
    const bytes = this.inbox.shift();
    if (!bytes) return this.halfClosed ? { kind: 'stop' } : undefined;
    this.resizeInbox(-bytes.length - MESSAGE_OVERHEAD_BYTES);
    return readSolveRequest(bytes, this.maxPlatforms);
  }

  wait(timeoutMs?: number): Promise<boolean> {
    if (!this.quiet || this.interruption) return Promise.resolve(true);
    return new Promise((resolve) => {
      this.wake = resolve;
      if (timeoutMs !== undefined) this.timer = setTimeout(resolve, timeoutMs, false);
    });
  }

  send(reply: Reply): void {
    if (this.ended) return;
    this.onSend(reply);
    this.unflushed++;
    this.call.sendMessage(writeReply(reply), this.onFlushed);
  }

  interrupt(reason: Error): void {
    this.interruption ??= reason;
    this.notify();
  }

  throwIfInterrupted(): void {
    if (this.interruption) throw this.interruption;
  }

  /** Ends the stream after what has been sent. */
  end(final = OK): void {
    this.ended = true;
    this.inbox.length = 0;
    this.resizeInbox(-this.inboxBytes);
    this.call.sendStatus(final);
  }

  onReceiveMessage(bytes: Buffer): void {
    if (!this.ended && !this.interruption) {
      this.inbox.push(bytes);
      this.resizeInbox(bytes.length + MESSAGE_OVERHEAD_BYTES);
      this.notify();
    }
    this.call.startRead();
  }

  onReceiveHalfClose(): void {
    // After a long pause timers run first, so let the sockets be read once more.
    if (!this.ended) setTimeout(() => setImmediate(() => this.halfClose()), CANCEL_GRACE_MS);
  }

  onCancel(): void {
    if (!this.ended) this.interrupt(new SessionError('cancelled', 'the stream was cancelled'));
    this.ended = true;
  }

  private readonly onFlushed = (): void => {
    const wasCongested = this.congested;
    this.unflushed--;
    if (wasCongested) this.notify();
  };

  private halfClose(): void {
    this.halfClosed = !this.interruption;
    this.notify();
  }

  private resizeInbox(byBytes: number): void {
    const wasFull = this.inboxBytes >= INBOX_BYTES;
    this.inboxBytes += byBytes;
    const isFull = this.inboxBytes >= INBOX_BYTES;
    if (isFull && !wasFull) this.call.pause();
    if (wasFull && !isFull) this.call.resume();
  }

  private notify(): void {
    clearTimeout(this.timer);
    this.wake?.(true);
    this.wake = this.timer = undefined;
  }
}
