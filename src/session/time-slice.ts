import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../solver/steering/steps';

/** What a large session may add to each of a small one's round trips. */
const SLICE_MS = 2;

/** Lets long work share the event loop: `if (slice.spent) await slice.renew()`. */
export class TimeSlice {
  private endMs = performance.now() + SLICE_MS;

  /** Once the signal is aborted, `renew` throws its reason. */
  constructor(private readonly signal?: AbortSignal) {}

  get spent(): boolean {
    return performance.now() >= this.endMs;
  }

  async renew(): Promise<void> {
    await setImmediate();
    this.signal?.throwIfAborted();
    this.endMs = performance.now() + SLICE_MS;
  }
}

/** Runs a computation to its end, and lets others work where it pauses. */
export async function inSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const slice = new TimeSlice(signal);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (slice.spent) await slice.renew();
  }
}
