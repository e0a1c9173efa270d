import type { SolveRequest } from '../../../src/protocol/equibid/v1/solver';
import type { Answer } from './platform';

export type Message = NonNullable<SolveRequest['message']>;
export type Closing = Extract<Message, { $case: 'stop' | 'failure' }>;

/** Well under the 4 MiB that gRPC servers and proxies accept by default. */
const MESSAGE_BYTES = 1_000_000;
/** The most that an answer takes on the wire, besides its platform's id. */
const ANSWER_BYTES = 40;

interface Levels {
  readonly asked: Set<number>;
  readonly answered: Set<number>;
}

/**
 * Everything that a solve has to say after `start`. It outlives streams, and each new stream is
 * told all of it, since only a solution acknowledges every answer.
 */
export class Outbox {
  readonly answers: Answer[] = [];
  private readonly platforms = new Map<string, Levels>();
  private closing?: Closing;
  private stream?: { readonly send: (message: Message) => void; sent: number; closed: boolean };
  private flushing = false;

  /** Notes that the daemon asked for a level. True if it is news, and has no answer yet. */
  claim(platformId: string, level: number): boolean {
    const { asked, answered } = this.levelsOf(platformId);
    const news = !asked.has(level);
    asked.add(level);
    return news && !answered.has(level);
  }

  has(platformId: string, level: number): boolean {
    return this.levelsOf(platformId).answered.has(level);
  }

  /** The first answer for a level stands. */
  add(answer: Answer): void {
    const { answered } = this.levelsOf(answer.platformId);
    if (answered.has(answer.level)) return;
    answered.add(answer.level);
    this.answers.push(answer);
    this.flushSoon();
  }

  /** Ends the conversation, after the answers of this tick. The first closing stands. */
  close(closing: Closing): void {
    this.closing ??= closing;
    this.flushSoon();
  }

  attach(send: (message: Message) => void): void {
    this.stream = { send, sent: 0, closed: false };
    this.flush();
  }

  detach(): void {
    this.stream = undefined;
  }

  private flushSoon(): void {
    if (this.flushing) return;
    this.flushing = true;
    setImmediate(() => {
      this.flushing = false;
      this.flush();
    });
  }

  private flush(): void {
    const { stream, closing } = this;
    if (!stream || stream.closed) return;
    for (const answers of inMessages(this.askedLast(this.answers.slice(stream.sent)))) {
      stream.send({ $case: 'answers', value: { answers } });
    }
    stream.sent = this.answers.length;
    if (!closing) return;
    stream.send(closing);
    stream.closed = true;
  }

  /** An asked answer may complete the round, and the daemon should not go on with half a curve. */
  private askedLast(answers: readonly Answer[]): Answer[] {
    const wasAsked = ({ platformId, level }: Answer): boolean =>
      this.levelsOf(platformId).asked.has(level);
    return answers.filter((answer) => !wasAsked(answer)).concat(answers.filter(wasAsked));
  }

  private levelsOf(platformId: string): Levels {
    let levels = this.platforms.get(platformId);
    if (!levels) {
      levels = { asked: new Set(), answered: new Set() };
      this.platforms.set(platformId, levels);
    }
    return levels;
  }
}

function* inMessages(answers: readonly Answer[]): Generator<Answer[]> {
  let first = 0;
  let bytes = 0;
  for (const [index, { platformId }] of answers.entries()) {
    bytes += ANSWER_BYTES + Buffer.byteLength(platformId);
    if (bytes < MESSAGE_BYTES && index < answers.length - 1) continue;
    yield answers.slice(first, index + 1);
    first = index + 1;
    bytes = 0;
  }
}
