import { setTimeout } from 'node:timers/promises';

const PATIENCE_MS = 40_000;

/** Repeats a check until it stops throwing, and fails with its last error if it never does. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  intervalMs = 10,
): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await setTimeout(intervalMs)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
