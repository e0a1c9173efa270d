import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { equibid, table } from '../support/cli';

const SHARED = join(__dirname, '../../../shared');
const { small, tables } = JSON.parse(readFileSync(join(SHARED, 'cases.json'), 'utf8'));

function flagsOf(problem): string[] {
  const limits = ['budget', 'target_roas', 'target_cpa'].filter((key) => key in problem);
  return [
    ...limits.map((key) => `--${key.replace('_', '-')}=${problem[key]}`),
    ...['min', 'max'].flatMap((side) =>
      Object.entries(problem[`${side}_spend`] ?? {}).map(
        (bound) => `--${side}-spend=${bound.join('=')}`,
      ),
    ),
  ];
}

function solveCase(problem, ...flags: string[]) {
  const file = problem.file ? join(SHARED, problem.file) : '-';
  const input = problem.platforms && table(problem.platforms);
  return equibid(['solve', file, ...flagsOf(problem), ...flags], { input });
}

const cases = [...small, ...tables].map((problem) => ({
  name: problem.name ?? `${problem.file} ${flagsOf(problem)[0]}`,
  problem,
}));

test.each(cases)('$name', async ({ problem }) => {
  const { code, stdout } = await solveCase(problem, '--json');
  const { status, value, cost, allocations } = JSON.parse(stdout);
  if (problem.value === 'infeasible') {
    expect([code, status]).toEqual([3, 'STATUS_INFEASIBLE']);
    return;
  }
  expect([code, status]).toEqual([0, 'STATUS_OPTIMAL']);
  expect(Math.abs(value - problem.value)).toBeLessThanOrEqual(1e-9 * problem.value);
  expect(cost).toBeLessThanOrEqual(problem.budget ?? Infinity);
  for (const { platformId, cost } of allocations) {
    expect(cost).toBeGreaterThanOrEqual(problem.min_spend?.[platformId] ?? 0);
    expect(cost).toBeLessThanOrEqual(problem.max_spend?.[platformId] ?? Infinity);
  }
});

test.each([
  ['everything is affordable', '83 of the budget is left'],
  ['no bid meets the target', 'the best return is 4, against a target ROAS of 5'],
])('%s: the plan says "%s"', async (name, words) => {
  const { stdout } = await solveCase(small.find((problem) => problem.name.startsWith(name)));
  expect(stdout).toContain(words);
});

test('the last of the exports, a curve of spend, is read between its rows', async () => {
  const { cases } = JSON.parse(readFileSync(join(SHARED, 'exports/cases.json'), 'utf8'));
  const { file, args, value } = cases.at(-1);
  const { stdout } = await equibid(['solve', join(SHARED, 'exports', file), ...args, '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'STATUS_OPTIMAL', value });
});

describe('ipinyou-campaigns.csv at a budget of 3000 and a ROAS of 2', () => {
  const problem = { file: 'landscapes/ipinyou-campaigns.csv', budget: 3000, target_roas: 2 };

  test('takes at most 12 queries a platform, and has nothing volunteered', async () => {
    const { queries, volunteered, allocations } = JSON.parse(
      (await solveCase(problem, '--json')).stdout,
    );
    expect(queries).toBeLessThanOrEqual(12 * allocations.length);
    expect(volunteered).toBe(0);
  });

  test.each(['guided', 'bisect', 'median-of-medians', 'branch-out', 'exhaustive'])(
    'gives 6727.341274 with %s',
    async (algorithm) => {
      const { stdout } = await solveCase(problem, '--algorithm', algorithm);
      expect(stdout).toContain('OPTIMAL: value 6727.341274 ');
    },
  );
});
