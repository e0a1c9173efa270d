import type { Algorithm } from '../../src/solver';
import { remembering, smooth } from '../families';
import { generate } from '../instances';
import { play, type Instance } from '../play';
import { number, type Section } from '../section';
import { median } from '../statistics';

const SIZES = [100, 1000, 10_000];
const LEVELS = 1_000_000;
const PASSES = 5;

export function cpu(): Section {
  const instances = SIZES.map((platforms) => {
    const instance = generate(smooth, platforms, LEVELS, 1);
    return { ...instance, curves: instance.curves.map(remembering) };
  });
  const rows = (['guided', 'bisect'] as const).map((algorithm) => {
    const [, ...passes] = Array.from({ length: PASSES + 1 }, () =>
      instances.map((instance) => cpuMs(instance, algorithm)),
    );
    const times = SIZES.map((_, size) => median(passes.map((pass) => pass[size])));
    const growth = (size: number): string =>
      size > 0 ? `, ${number(times[size] / times[size - 1], 1)} times` : '';
    return [algorithm, ...times.map((ms, size) => `${number(ms)}${growth(size)}`)];
  });
  return {
    title: 'CPU against the number of platforms',
    method:
      `Milliseconds of CPU for the solver alone, on smooth ladders of ${number(LEVELS)} levels, and the growth from the size before. ` +
      `The sizes take turns; medians of ${PASSES} passes after a warm-up.`,
    table: [['platforms (m)', ...SIZES.map((size) => number(size))], ...rows],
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
