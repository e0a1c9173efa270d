/** The searches on every family, on average and at guided's worst. */
import type { Algorithm } from '../../src/solver';
import { bisectBound } from '../play';
import { number, type Section } from '../section';
import { sample, SOURCES, type Source } from './sample';
import { cell, tally } from './tally';

/** Without predictions branch-out is median-of-medians, and exhaustive asks every level. */
export const ALGORITHMS: readonly Algorithm[] = ['guided', 'bisect', 'median-of-medians'];

const WORST_CASE_SEEDS = 30;
const WORST_CASE_SIZES = [
  [2, 30],
  [10, 1000],
  [3, 100_000],
];

export function algorithms(): Section {
  const rows = Object.entries(SOURCES).map(([name, source]) => [
    name,
    ...ALGORITHMS.map((algorithm) => cell(tally(sample(source), { algorithm }))),
    cell(tally(sample(source), { gap: 0.001 })),
    cell(tally(sample(source).map((instance) => ({ ...instance, withMarginals: true })))),
    number(worstShare(source), 2),
  ]);
  const sizes = WORST_CASE_SIZES.map(([m, n]) => `${m} × ${number(n)}`).join(', ');
  return {
    title: 'The searches',
    method:
      '10 × 1,000, exact, without predictions. The last three columns are guided: with a gap, with `marginal_cost` in each answer, ' +
      `and its most queries over bisect's bound, on ${WORST_CASE_SEEDS} problems each of ${sizes}.`,
    table: [['landscapes', ...ALGORITHMS, 'gap 0.1%', 'marginals', 'worst'], ...rows],
  };
}

function worstShare(source: Source): number {
  const instances = WORST_CASE_SIZES.flatMap(([m, n]) => sample(source, m, n, WORST_CASE_SEEDS));
  const { results } = tally(instances);
  return Math.max(...results.map(({ queries }, index) => queries / bisectBound(instances[index])));
}
