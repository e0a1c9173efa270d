/** Queries on real tables, with connectors that answer only what is asked. */
import { join } from 'node:path';
import { play } from '../../bench/play';
import { mean } from '../../bench/statistics';
import { tableInstance } from '../../bench/table';
import { optimumOf } from '../support/oracle';

const table = (name: string) => tableInstance(join(__dirname, '../../../shared/landscapes', name));

test('the iPinYou campaigns take at most 8 queries a platform, over budgets from 500 to 12,000', async () => {
  const campaigns = await table('ipinyou-campaigns.csv');
  const calls: number[] = [];
  for (let budget = 500; budget <= 12_000; budget += 500) {
    const instance = { ...campaigns, budget };
    const result = play(instance);
    expect(result.solution.status).toBe('optimal');
    expect(result.solution.value / ((await optimumOf(instance)) as number)).toBeCloseTo(1, 9);
    calls.push(...result.calls);
  }
  expect(mean(calls)).toBeLessThanOrEqual(8);
});

test.each([
  [{ budget: 20 }, 258.8414617297596],
  [{ targetRoas: 10 }, 364.16892808683855],
])('observed clicks, as monotone platforms with %j, take at most 35', async (limits, value) => {
  const clicks = await table('ipinyou-observed-clicks.csv');
  expect(clicks.platforms).toEqual(Array(6).fill({ shape: 'monotone' }));
  const { solution, calls } = play({ ...clicks, ...limits });
  expect(solution.status).toBe('optimal');
  expect(solution.value / value).toBeCloseTo(1, 9);
  expect(mean(calls)).toBeLessThanOrEqual(35);
});
