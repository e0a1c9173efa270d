import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPlatforms } from '../../src/files';
import { equibid } from '../support/cli';
import { laddersOf } from '../support/landscapes';
import { optimumOf } from '../support/oracle';

const SHARED = join(__dirname, '../../../shared');
const TABLES = readdirSync(join(SHARED, 'landscapes')).filter((name) => name.endsWith('.csv'));

test.each(TABLES)('every row of %s is a level, to the last digit', async (name) => {
  const path = join(SHARED, 'landscapes', name);
  const [, ...lines] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  const rows = lines
    .map((line) => line.split(','))
    .map(([id, ...rest]) => [id, ...rest.map(Number)]);
  const ladders = Object.entries(laddersOf((await readPlatforms([path])).platforms));
  const levels = ladders.flatMap(([id, ladder]) => ladder.map((level) => [id, ...level]));
  expect(levels.map(String).sort()).toEqual(rows.map(String).sort());
});

/** The curve of a reply, read without the helpers. */
function curveOf(path: string) {
  const points = JSON.parse(readFileSync(path, 'utf8')).cpc_bid_point_list.points.map((point) => ({
    cost: (point.cost_micros ?? point.costMicros) / 1e6,
    value: point.biddable_conversions_value ?? point.biddableConversionsValue,
  }));
  return { levels: points.length, at: (level) => points[level - 1] ?? { cost: 0, value: 0 } };
}

test.each([
  [['ad-group.json'], 10],
  [['keyword.json'], 80],
  [['ad-group.json', 'keyword.json'], 100],
])("Google Ads' %j solve as they are", async (names, budget) => {
  const paths = names.map((name) => join(SHARED, 'google-ads', name));
  const { stdout } = await equibid(['solve', ...paths, `--budget=${budget}`, '--json']);
  const { status, value } = JSON.parse(stdout);
  expect(status).toBe('STATUS_OPTIMAL');
  expect(value).toBeCloseTo((await optimumOf({ curves: paths.map(curveOf), budget })) as number, 6);
});
