import fc from 'fast-check';
import { type Algorithm, solve, Status } from '../../clients/typescript';
import { readPlatforms } from '../../src/files';
import { startTestDaemon } from '../support/daemon/daemon';
import { fileOf } from '../support/landscapes';
import { optimumOf } from '../support/oracle';
import { googleRow } from '../clients/typescript/landscapes/replies';
import { delimited, HEADER, type Rows } from './sample';

const daemon = startTestDaemon();

async function solveFile(content: string | object, options: object) {
  const { platforms } = await readPlatforms([fileOf(content)]);
  return solve({ address: (await daemon).address, platforms, ...options });
}

const tableOf = (rows: Rows) => delimited([HEADER, ...rows]);
const ladder = (id: string, valueAt: (level: number) => number): Rows =>
  Array.from({ length: 200 }, (_, at) => [id, at + 1, at + 1, valueAt(at + 1)]);

test('a concave table is queried level by level', async () => {
  const rows = [...ladder('a', Math.sqrt), ...ladder('b', Math.log1p)];
  const { status, queries, volunteered } = await solveFile(tableOf(rows), { budget: 100 });
  expect({ status, volunteered }).toEqual({ status: Status.STATUS_OPTIMAL, volunteered: 0 });
  expect(queries).toBeLessThan(40);
});

test('one spike, which no search would happen on, is found', async () => {
  const rows = ladder('a', (level) => (level === 7 ? 1000 : Math.sqrt(level)));
  const { value, queries, volunteered } = await solveFile(tableOf(rows), { budget: 100 });
  expect([value, queries + volunteered]).toEqual([1000, 200]);
});

test("an ad API's reply is volunteered whole", async () => {
  const { value, queries, volunteered } = await solveFile(googleRow(), { budget: 45.25 });
  expect(value).toBeCloseTo(150.25, 9);
  expect(queries + volunteered).toBe(2);
});

const step = fc.tuple(fc.nat(6), fc.nat(9));
const cumulative = (steps: number[][]) => {
  let [cost, value] = [0, 0];
  return steps.map((by) => ({ cost: (cost += by[0]), value: (value += by[1]) }));
};
const steps = fc.array(step, { minLength: 1, maxLength: 14, size: 'max' });
const anyShape = fc.oneof(
  steps.map((all) =>
    cumulative(all.toSorted((a, b) => Math.atan2(a[0], a[1]) - Math.atan2(b[0], b[1]))),
  ),
  steps.map(cumulative),
  steps.map((all) => all.map(([cost, value]) => ({ cost, value }))),
);
const limits = fc.record({
  budget: fc.nat(80),
  targetRoas: fc.constantFrom(undefined, 1, 1.7, 3),
});

test.each<Algorithm>(['guided', 'exhaustive', 'bisect', 'median-of-medians', 'branch-out'])(
  '%s gives the optimum of a table of any shape',
  async (algorithm) => {
    const tables = fc.array(anyShape, { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(tables, limits, async (all, limit) => {
        const rows = all.flatMap((points, id) =>
          points.map(({ cost, value }, at) => [`p${id}`, at + 1, cost, value]),
        );
        const curves = all.map((points) => ({
          levels: points.length,
          at: (level: number) => points[level - 1] ?? { cost: 0, value: 0 },
        }));
        const { status, value } = await solveFile(tableOf(rows), { ...limit, algorithm });
        expect(status).toBe(Status.STATUS_OPTIMAL);
        expect(value).toBeCloseTo((await optimumOf({ curves, ...limit })) as number, 7);
      }),
      { seed: 1, numRuns: 25 },
    );
  },
);
