import { setFlagsFromString } from 'node:v8';

/**
 * For a process that is a daemon. On a large machine V8 lets the heap grow to four times what is
 * live before it collects, and a search leaves enough garbage to get there.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=60');
}
