import { setImmediate } from 'node:timers/promises';

/** What a large session may add to each of a small one's round trips. */
const SLICE_MS = 2;

const TICKS_PER_READING = 64;

/** Lets long work share the event loop: `if (slice.spent) await slice.renew()`. */
export class TimeSlice {
  private endMs = performance.now() + SLICE_MS;
  private ticks = 0;

  get spent(): boolean {
    return performance.now() >= this.endMs;
  }

  /** As `spent`, after a step that takes little longer than reading the clock would. */
  tick(): boolean {
    return ++this.ticks % TICKS_PER_READING === 0 && this.spent;
  }

  async renew(): Promise<void> {
    await setImmediate();
    this.endMs = performance.now() + SLICE_MS;
  }
}
