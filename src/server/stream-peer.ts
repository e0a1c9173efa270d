import type { ServerDuplexStream } from '@grpc/grpc-js';
import type { SolveResponse } from '../protocol/equibid/v1/solver';
import type { Peer, Reply, Request } from '../session/peer';
import { SessionError } from '../session/session-error';
import type { GuardedCall } from './guarded-call';
import { writeReply } from './replies';
import { readSolveRequest } from './requests';
import type { CallStatus } from './status';

/** Requests stay undecoded until the session takes them. */
export type SolveStream = ServerDuplexStream<Buffer, SolveResponse>;

/** Reading pauses while this much waits for the session. */
const INBOX_BYTES = 256 * 1024;

/** What a message costs to hold beyond its bytes, so that empty ones fill the inbox too. */
const MESSAGE_OVERHEAD_BYTES = 256;

/** A cancel shows up first as a half-close. One counts as `stop` if no cancel follows this soon. */
const CANCEL_GRACE_MS = 50;

/** A grpc-js stream as a `Peer`. The library's events stay in this file. */
export class StreamPeer implements Peer {
  private readonly inbox: Buffer[] = [];
  private inboxBytes = 0;
  private halfClosed = false;
  private ended = false;
  private interruption?: Error;
  private wake?: (isNews: boolean) => void;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly stream: SolveStream,
    private readonly call: GuardedCall,
    private readonly maxPlatforms: number,
    private readonly onSend: (reply: Reply) => void,
  ) {
    stream.on('data', (bytes: Buffer) => this.receive(bytes));
    stream.on('end', () => {
      // After a long pause timers run first, so let the sockets be read once more.
      if (!this.ended) setTimeout(() => setImmediate(() => this.halfClose()), CANCEL_GRACE_MS);
    });
    stream.on('cancelled', () => {
      if (!this.ended) this.interrupt(new SessionError('cancelled', 'the stream was cancelled'));
    });
  }

  /** One message may be on its way: `started` and the first round go out together. */
  get congested(): boolean {
    return this.stream.writableLength > 1;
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
    if (this.stream.cancelled) return;
    this.onSend(reply);
    // Only a reply that queues behind another makes the stream congested, until it is flushed.
    const isQueued = this.stream.writableLength > 0;
    this.stream.write(writeReply(reply), isQueued ? this.notify : undefined);
  }

  interrupt(reason: Error): void {
    this.interruption ??= reason;
    this.notify();
  }

  throwIfInterrupted(): void {
    if (this.interruption) throw this.interruption;
  }

  /** Ends the stream with OK, or else with the status, after what has been sent. */
  end(error?: CallStatus): void {
    this.ended = true;
    this.inbox.length = 0;
    this.resizeInbox(-this.inboxBytes);
    // `destroy` would send no status.
    if (error) this.stream.emit('error', error);
    else this.stream.end();
  }

  private receive(bytes: Buffer): void {
    if (this.ended || this.interruption) return;
    this.inbox.push(bytes);
    this.resizeInbox(bytes.length + MESSAGE_OVERHEAD_BYTES);
    this.notify();
  }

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

  private readonly notify = (): void => {
    clearTimeout(this.timer);
    this.wake?.(true);
    this.wake = this.timer = undefined;
  };
}
