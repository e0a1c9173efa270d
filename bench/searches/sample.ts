/** The generated problems that figures are reported on. Settings were chosen on seeds from 1,000. */
import { adversary } from '../adversary';
import { flatSteps, heavyTailed, randomSteps, smooth, type Family } from '../families';
import { generate } from '../instances';
import type { Instance } from '../play';

export const SEEDS = 100;

/** Makes a problem anew each time, as the adversary remembers what it was asked. */
export type Source = (platforms: number, levels: number, seed: number) => Instance;

const from =
  (family: Family): Source =>
  (platforms, levels, seed) =>
    generate(family, platforms, levels, seed);

export const STRICT_SOURCES = {
  smooth: from(smooth),
  'random steps': from(randomSteps),
  'heavy-tailed': from(heavyTailed),
};

export const SOURCES = { ...STRICT_SOURCES, 'flat steps': from(flatSteps), adversary };

export function sample(source: Source, platforms = 10, levels = 1000, seeds = SEEDS): Instance[] {
  return Array.from({ length: seeds }, (_, index) => source(platforms, levels, index + 1));
}
