/** A daemon runs on a thread of its own, as that is the one heap whose sizes a program can set. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';

/** Large enough that a busy daemon's quick sessions end before the collector has to move them. */
const YOUNG_GENERATION_MB = 192;

/** Node's heap limit follows the memory of the machine or container. Below this, none is to spare. */
const ROOMY_HEAP_BYTES = 2 ** 30;

/** Runs a compiled file with a heap that suits a daemon. */
export function startServerThread(file: string, workerData: unknown): Worker {
  // On a large machine V8 lets the heap grow to four times what is live before it collects, and a
  // search leaves enough garbage to get there.
  setFlagsFromString('--heap-growing-percent=60');
  // Objects that outlive one collection must not make V8 put all later ones of their kind in the
  // old generation: most sessions are short.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const isRoomy = getHeapStatistics().heap_size_limit >= ROOMY_HEAP_BYTES;
  const resourceLimits = isRoomy ? { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB } : {};
  return new Worker(file, { workerData, resourceLimits });
}
