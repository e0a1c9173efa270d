/** What the benchmarks of CPU against the number of platforms share. */
import { number } from '../section';
import { median } from '../statistics';

export const SIZES = [100, 1000, 10_000];
export const LEVELS = 1_000_000;

export const GROWTH_HEADER = ['platforms (m)', ...SIZES.map((size) => number(size))];

/** Each pass has a time for each size. */
export function growthRow(name: string, passes: readonly (readonly number[])[]): string[] {
  const times = SIZES.map((_, size) => median(passes.map((pass) => pass[size])));
  const growth = (size: number): string =>
    size > 0 ? `, ${number(times[size] / times[size - 1], 1)} times` : '';
  return [name, ...times.map((ms, size) => `${number(ms)}${growth(size)}`)];
}
