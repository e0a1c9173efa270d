import type { Algorithm } from '../../src/solver';
import { remembering, smooth } from '../families';
import { growthRow, GROWTH_HEADER, LEVELS, SIZES } from './growth';
import { generate } from '../instances';
import { play, type Instance } from '../play';
import { number, type Section } from '../section';

const PASSES = 5;

export function solverCpu(): Section {
  const instances = SIZES.map((platforms) => {
    const instance = generate(smooth, platforms, LEVELS, 1);
    return { ...instance, curves: instance.curves.map(remembering) };
  });
  const rows = (['guided', 'bisect'] as const).map((algorithm) => {
    const [, ...passes] = Array.from({ length: PASSES + 1 }, () =>
      instances.map((instance) => cpuMs(instance, algorithm)),
    );
    return growthRow(algorithm, passes);
  });
  return {
    title: "The solver's CPU against the number of platforms",
    method:
      `Milliseconds of CPU for the solver alone, on smooth ladders of ${number(LEVELS)} levels, and the growth from the size before. ` +
      `The sizes take turns; medians of ${PASSES} passes after a warm-up.`,
    table: [GROWTH_HEADER, ...rows],
  };
}

/** A small problem is solved many times over, so that each size leaves a like amount of garbage. */
function cpuMs(instance: Instance, algorithm: Algorithm): number {
  const times = Math.max(...SIZES) / instance.curves.length;
  const before = process.cpuUsage();
  for (let time = 0; time < times; time++) play(instance, { algorithm });
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / times;
}
