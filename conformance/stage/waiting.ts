import { setTimeout } from 'node:timers/promises';

/** Time for what was just said to take effect, even on a busy machine. */
const SETTLE_MS = 500;

export function settle(signal: AbortSignal): Promise<void> {
  return setTimeout(SETTLE_MS, undefined, { signal });
}

export async function until(isDone: () => boolean, signal: AbortSignal): Promise<void> {
  while (!isDone()) await setTimeout(20, undefined, { signal });
}
