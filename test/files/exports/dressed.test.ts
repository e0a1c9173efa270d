import fc from 'fast-check';
import { read, refusalOf } from '../../support/landscapes';
import { cleanTables, dressed, dresses, idOf } from './dress';

const CAUSES = { history: 'the rows are a history', 'unknown column': 'differ in "Extra"' };

// A plan depends on nothing of a file but its ladders.
test("an export gives its clean table's ladders, or a refusal that names its flaw", async () => {
  await fc.assert(
    fc.asyncProperty(cleanTables, dresses, async (clean, dress) => {
      const content = dressed(clean, dress);
      const options = { encoding: 'windows-1252' };
      if (dress.flaw !== 'none' && !dress.isWide && clean.some(({ points }) => points.length > 1)) {
        expect(await refusalOf(content, options)).toContain(CAUSES[dress.flaw]);
        return;
      }
      const rows = clean.flatMap((curve) =>
        curve.points.map(([cost, value]) => `${idOf(curve)},${cost / 100},${value / 100}`),
      );
      const expected = Object.fromEntries(
        clean.map((curve) => [
          idOf(curve),
          curve.points
            .toSorted(([a], [b]) => a - b)
            .map((point) => point.map((cents) => cents / 100)),
        ]),
      );
      expect((await read(`platform,cost,value\n${rows.join('\n')}`)).ladders).toEqual(expected);
      expect((await read(content, options)).ladders).toEqual(expected);
    }),
    { seed: 1, numRuns: 150 },
  );
});
