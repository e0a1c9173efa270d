import assert from 'node:assert/strict';
import type { Call, Instruction } from '../contract';
import { type Ledger, nameOf } from './ledger';
import type { Run } from './scenario';

/** Calls that come less than this far apart are taken to be one batch. */
const GATHER_MS = 50;

/** The far end of a driver's connector for one run: it decides when to reply, and counts. */
export class Connector {
  calls = 0;
  peakCalls = 0;
  /** The most calls for one level. */
  attempts = 0;
  /** Resolves when the interruption is due. */
  readonly interrupted: Promise<void>;
  private onInterrupted = (): void => undefined;
  private readonly attemptsAt = new Map<string, number>();
  private readonly running = new Set<string>();
  private readonly held: Call[] = [];
  private holding = false;
  private closed = false;
  private gathering?: NodeJS.Timeout;

  constructor(
    private readonly ledger: Ledger,
    private readonly run: Run,
    private readonly tell: (instruction: Instruction) => void,
  ) {
    this.interrupted = new Promise((resolve) => (this.onInterrupted = resolve));
  }

  get runningCalls(): number {
    return this.running.size;
  }

  receive(call: Call): void {
    const name = nameOf(call.query);
    this.ledger.admit(call.query);
    assert(!this.running.has(name), `the connector was called again for ${name}, while it ran`);
    this.running.add(name);
    const attempt = (this.attemptsAt.get(name) ?? 0) + 1;
    this.attemptsAt.set(name, attempt);
    this.attempts = Math.max(this.attempts, attempt);
    this.peakCalls = Math.max(this.peakCalls, this.running.size);
    if (++this.calls === this.run.interruption?.atCall) {
      this.holding = true;
      this.onInterrupted();
    }

    const { reversed, delayMs } = this.run.connector ?? {};
    if (this.holding || reversed) this.held.push(call);
    else if (delayMs) setTimeout(() => this.reply(call), delayMs);
    else this.reply(call);
    if (reversed) this.replyToNewestSoon();
  }

  /** Replies to the oldest call that is held, and goes on holding the rest. */
  releaseOne(): void {
    for (const call of this.held.splice(0, 1)) this.reply(call);
  }

  releaseAll(): void {
    this.holding = false;
    for (const call of this.held.splice(0)) this.reply(call);
  }

  close(): void {
    this.closed = true;
  }

  private replyToNewestSoon(): void {
    clearTimeout(this.gathering);
    this.gathering = setTimeout(() => {
      for (const call of this.held.splice(0).reverse()) this.reply(call);
    }, GATHER_MS);
  }

  private reply({ call, query }: Call): void {
    if (this.closed) return;
    const name = nameOf(query);
    this.running.delete(name);
    const attempt = this.attemptsAt.get(name) ?? 1;
    this.tell({ call, ...this.ledger.answer(query, this.run.connector ?? {}, attempt) });
  }
}
