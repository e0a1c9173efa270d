import { setTimeout } from 'node:timers/promises';

/**
 * How long to wait after `failures` failures in a row: it doubles from `firstMs` up to `mostMs`,
 * less a random part, so that callers who failed together do not return together.
 */
export function backoffMs(failures: number, firstMs: number, mostMs: number): number {
  const doubled = firstMs * 2 ** Math.min(failures - 1, 30);
  return Math.min(doubled, mostMs) * (1 - Math.random() / 2);
}

/** Waits for the time to pass or the signal to fire, whichever comes first. */
export async function pause(delayMs: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(delayMs, undefined, { signal }).catch(() => undefined);
}
