/** Every search on every family, on average and at its worst. */
import type { Algorithm } from '../../src/solver';
import { bisectBound, type Instance } from '../play';
import { number, type Section } from '../section';
import { sample, SEEDS, SOURCES, STRICT_SOURCES } from './sample';
import { cell, tally, type Tally } from './tally';

export const ALGORITHMS: readonly Algorithm[] = [
  'guided',
  'bisect',
  'median-of-medians',
  'branch-out',
  'exhaustive',
];

/** Enough for a count that never varies; the adversary is slow to answer every level. */
const EXHAUSTIVE_SEEDS = 1;
const WORST_CASE_SEEDS = 30;

export function algorithms(): Section {
  const rows = Object.entries(SOURCES).map(([name, source]) => {
    const tallies = ALGORITHMS.map((algorithm) => {
      const seeds = algorithm === 'exhaustive' ? EXHAUSTIVE_SEEDS : SEEDS;
      return tally(sample(source, 10, 1000, seeds), { algorithm });
    });
    const [guided, , medianOfMedians] = tallies;
    return [name, ...tallies.map(cell), number(medianOfMedians.queries / guided.queries, 1)];
  });
  return {
    title: 'The searches',
    method:
      '10 × 1,000, exact, without predictions. A platform has log2(n + 1) = 10.0, and a proof takes 3. ' +
      'Without predictions, branch-out has the whole ladders as its windows.',
    table: [['landscapes', ...ALGORITHMS, 'median-of-medians ÷ guided'], ...rows],
  };
}

export function marginals(): Section {
  const searches = ALGORITHMS.slice(0, 3);
  const rows = Object.entries(STRICT_SOURCES).map(([name, source]) => {
    const instances = sample(source).map((instance) => ({ ...instance, withMarginals: true }));
    return [name, ...searches.map((algorithm) => cell(tally(instances, { algorithm })))];
  });
  return {
    title: 'Connectors that report marginal costs',
    method: 'As above, but each answer has its `marginal_cost`. A proof then takes 2.',
    table: [['landscapes', ...searches], ...rows],
  };
}

export function worstCase(): Section {
  const sizes = [
    [2, 30],
    [10, 1000],
    [3, 100_000],
  ];
  const rows = Object.entries(SOURCES).map(([name, source]) => [
    name,
    ...sizes.map(([platforms, levels]) => {
      const instances = sample(source, platforms, levels, WORST_CASE_SEEDS);
      return number(worstShare(instances, tally(instances)), 2);
    }),
  ]);
  return {
    title: "guided's worst case",
    method:
      `The most queries that guided took on any of ${WORST_CASE_SEEDS} problems, as a multiple of ` +
      "bisect's bound, 2 Σ⌈log2(n + 1)⌉.",
    table: [['landscapes', ...sizes.map(([m, n]) => `${m} × ${number(n)}`)], ...rows],
  };
}

function worstShare(instances: readonly Instance[], { results }: Tally): number {
  return Math.max(...results.map(({ queries }, index) => queries / bisectBound(instances[index])));
}
