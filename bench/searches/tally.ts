import type { Options } from '../../src/solver';
import { play, type Instance, type Result } from '../play';
import { number } from '../section';
import { mean } from '../statistics';

/** What a search took, as means over some problems. */
export interface Tally {
  /** A platform. */
  readonly queries: number;
  readonly rounds: number;
  readonly results: readonly Result[];
}

/** Throws if a search ends without its proof, so that giving up cannot pass for frugality. */
export function tally(instances: readonly Instance[], options: Options = {}): Tally {
  const results = instances.map((instance) => play(instance, options));
  for (const { solution } of results) {
    if (solution.status === 'optimal' || solution.status === 'within-gap') continue;
    throw new Error(`a search with ${JSON.stringify(options)} ended ${solution.status}`);
  }
  const queries = results.map(({ calls }, index) => mean(calls.slice(0, instances[index].counted)));
  return { queries: mean(queries), rounds: mean(results.map(({ rounds }) => rounds)), results };
}

/** As "6.5 (7.6)": queries a platform, and rounds. */
export function cell({ queries, rounds }: Tally): string {
  return `${figure(queries)} (${figure(rounds)})`;
}

export function figure(value: number): string {
  return number(value, value < 100 ? 1 : 0);
}
