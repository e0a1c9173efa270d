import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getSession } from '../../clients/typescript';
import { equibid, startProgram } from '../support/cli';
import { startTestDaemon, temporaryFolder } from '../support/daemon/daemon';
import { codeBlocks, ROOT } from '../support/manual';

function example(name: string, address?: string, ...args: string[]) {
  const path = join(ROOT, `dist/examples/${name}.js`);
  return startProgram(process.execPath, [path, ...args], { env: { EQUIBID_SERVER: address } })
    .ended;
}

test('the quickstart finds the optimum of its formulas', async () => {
  const { address } = await startTestDaemon();
  const { code, stdout } = await example('quickstart', address);
  expect(code).toBe(0);
  // With bids of any fineness, the best value is √(budget × Σ worth² / price).
  const finest = Math.sqrt(3000 * (2400 ** 2 / 400 + 3000 ** 2 / 900));
  const value = Number(/^STATUS_OPTIMAL: value ([\d.]+) after \d+ queries$/m.exec(stdout)?.[1]);
  expect(value).toBeLessThanOrEqual(finest);
  expect(value).toBeGreaterThan(finest - 0.1);
});

test("the README's client example is the quickstart", () => {
  const quickstart = readFileSync(join(ROOT, 'examples/quickstart.ts'), 'utf8');
  expect(codeBlocks('README.md', 'ts')).toEqual([quickstart]);
});

test('the generated market is solved with a small part of its levels', async () => {
  const { stdout: input } = await example('market-table');
  const { stdout } = await equibid(['solve', '-', '--budget', '25000', '--json'], { input });
  const { status, allocations, queries, volunteered } = JSON.parse(stdout);
  expect([status, allocations.length, volunteered]).toEqual(['STATUS_OPTIMAL', 5, 0]);
  expect(queries).toBeLessThan(input.split('\n').length / 20);
});

test('the daily job finishes over days and restarts, and books no experiment twice', async () => {
  const folder = temporaryFolder();
  const bookings = join(folder, 'experiments.txt');
  const day = async () => {
    const { address, stop } = await startTestDaemon({ store: join(folder, 'sessions.db') });
    const { code, stdout } = await example('daily-job', address, bookings);
    expect(code).toBe(0);
    const { solution } = await getSession('daily-job', { address }).finally(stop);
    return { stdout, solution };
  };

  let days = 1;
  let today = await day();
  for (; today.stdout.includes('Back tomorrow') && days < 20; days++) today = await day();
  expect(today.stdout).toMatch(/^Done: STATUS_(WITHIN_GAP|OPTIMAL)/);
  expect(days).toBe((today.solution?.rounds ?? NaN) + 1);
  const booked = readFileSync(bookings, 'utf8').trim().split('\n');
  expect([booked.length, new Set(booked).size]).toEqual(Array(2).fill(today.solution?.queries));
});
