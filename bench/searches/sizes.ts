/** Queries and rounds against the number of platforms, the number of levels and the gap. */
import type { Options } from '../../src/solver';
import { number, type Section } from '../section';
import { sample, SOURCES, type Source } from './sample';
import { mapValues, sweep } from './sweep';
import { tally, type Tally } from './tally';

/** A count of queries a platform is a mean over at least this many platforms. */
const PLATFORMS_IN_A_MEAN = 300;
const QUERIES_IN_A_PROOF = 3;

const SEARCHES: Record<string, Options> = {
  guided: {},
  'guided, gap 0.1%': { gap: 0.001 },
  bisect: { algorithm: 'bisect' },
  'median-of-medians': { algorithm: 'median-of-medians' },
};

function tallyAt(source: Source, platforms: number, levels: number, options: Options): Tally {
  const seeds = Math.max(Math.ceil(PLATFORMS_IN_A_MEAN / platforms), 3);
  return tally(sample(source, platforms, levels, seeds), options);
}

export function byLevels(): Section {
  return sweep({
    title: 'Against the number of levels',
    method: `10 smooth platforms; ${PLATFORMS_IN_A_MEAN / 10} problems a figure.`,
    axis: 'levels (n)',
    chart: { name: 'levels', scale: 'log' },
    steps: [10, 100, 1000, 1e4, 1e5, 1e6],
    label: number,
    measured: mapValues(
      SEARCHES,
      (options) => (n: number) => tallyAt(SOURCES.smooth, 10, n, options),
    ),
    yardsticks: { 'log2(n + 1)': (n) => Math.log2(n + 1), 'a proof': () => QUERIES_IN_A_PROOF },
  });
}

export function byPlatforms(): Section {
  return sweep({
    title: 'Against the number of platforms',
    method: `Smooth ladders of 1,000 levels; at least 3 problems and ${PLATFORMS_IN_A_MEAN} platforms a figure.`,
    axis: 'platforms (m)',
    chart: { name: 'platforms', scale: 'log' },
    steps: [1, 3, 10, 30, 100, 1000],
    label: number,
    measured: mapValues(
      SEARCHES,
      (options) => (m: number) => tallyAt(SOURCES.smooth, m, 1000, options),
    ),
    yardsticks: { 'log2(n + 1)': () => Math.log2(1001), 'a proof': () => QUERIES_IN_A_PROOF },
  });
}

export function byGap(): Section {
  return sweep({
    title: 'Against the gap',
    method: 'guided, on 10 × 1,000.',
    axis: 'gap',
    chart: { name: 'gap', scale: 'value' },
    steps: [0.1, 0.01, 0.001, 1e-4, 1e-5, 0],
    label: (gap) => (gap > 0 ? `${Number((gap * 100).toPrecision(1))}%` : 'exact'),
    measured: mapValues(SOURCES, (source) => (gap: number) => tally(sample(source), { gap })),
  });
}
