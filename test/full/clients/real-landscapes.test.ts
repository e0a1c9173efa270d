import { join } from 'node:path';
import { Status } from '../../../clients/typescript';
import { readPlatforms } from '../../../src/files';
import { play } from '../../../conformance/play';
import { laddersOf } from '../../support/landscapes';
import { ROOT, shell } from '../../support/manual';

jest.setTimeout(600_000);

beforeAll(() => shell('make conformance-drivers'));

test.each([
  ['TypeScript', ['node', join(ROOT, 'dist/conformance/drivers/driver.js')]],
  ['Python', [join(ROOT, 'build/venv/bin/python'), join(ROOT, 'conformance/drivers/driver.py')]],
  ['Go', [join(ROOT, 'build/bin/driver')]],
])('the %s client solves the iPinYou campaigns', async (_, command) => {
  const { platforms } = await readPlatforms([
    join(ROOT, '../shared/landscapes/ipinyou-campaigns.csv'),
  ]);
  const market = Object.entries(laddersOf(platforms)).map(([id, ladder]) => ({
    id,
    levels: ladder.length,
    bids: ladder.map(([bid]) => bid),
    at: (level: number) => ({ level, cost: ladder[level - 1][1], value: ladder[level - 1][2] }),
  }));
  const scenario = {
    name: 'iPinYou',
    problem: { budget: 3000, targetRoas: 2 },
    runs: [{ expect: { status: [Status.STATUS_OPTIMAL], value: 6727.341274 } }],
  };
  await expect(play({ command, patienceMs: 60_000 }, scenario, market)).resolves.toBeUndefined();
});
