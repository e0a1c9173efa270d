import fc from 'fast-check';
import { readPlatforms } from '../../src/files';
import { toPlatforms } from '../../clients/typescript/landscapes/ad-apis';
import { fileOf, read, refusalOf } from '../support/landscapes';
import { googleRow, microsoftEntry } from '../clients/typescript/landscapes/replies';
import { CSV, HEADER } from './sample';
import { workbook } from './formats/xlsx';

const RED = '\x1b[31m';
const CONTROL = /[\p{Cc}\p{Bidi_Control}]/u;

test.each(['<script>', '=1+1', `${RED}red`, '__proto__'])('the name %j is kept', async (name) => {
  const { ladders } = await read(`platform,cost,value\n${name},1,2\n`);
  expect(Object.entries(ladders)).toEqual([[name, [[1, 2]]]]);
});

test.each([
  ['a cell', `platform,cost,value\na,${RED},2`, {}],
  ['a name', `platform,bid,cost,value\n${RED},1,1,2\n${RED},1,1,3`, {}],
  ['a heading', `platform,${RED},value\na,1,2`, {}],
  ['a currency', `platform,cost,value,currency\na,1,2,USD\na,2,3,${RED}`, {}],
  ['broken JSON', `{"results":${RED}}`, {}],
  ["an API's error", { error: { message: RED } }, {}],
  ['a field', { [RED]: 1 }, {}],
  ['a date', googleRow({ endDate: RED }), {}],
  ['an id', microsoftEntry({ KeywordId: RED }), {}],
  ['a simulation', [googleRow({ modificationMethod: RED }), googleRow({}, 'EUR')], {}],
  ['the sheet option', workbook({ Bids: [HEADER] }), { sheet: RED }],
  ['a column option', CSV, { costColumn: RED }],
  ['the encoding option', Buffer.from('a\xff', 'latin1'), { encoding: '\x1butf8' }],
])('an escape in %s is spelt out', async (_, content, options) => {
  const message = await refusalOf(content, options);
  expect(message).toContain('\\u001b');
  expect(message).not.toMatch(CONTROL);
});

test("an escape in a file's name is spelt out in notes", async () => {
  const { notes } = await readPlatforms([fileOf('cost,value\n1,2\n2,3', `${RED}.csv`)]);
  expect(notes).toEqual([expect.stringMatching(/"\\u001b\[31m": .*\\u001b\[31m\.csv$/)]);
});

test("an escape in a caller's own landscape is spelt out", () => {
  const landscape = { id: 'a', source: RED, notes: [RED], points: [{ cost: 1, value: 2 }] };
  expect(toPlatforms([landscape]).notes).toEqual(['\\u001b[31m: "a"']);
  expect(() => toPlatforms([{ ...landscape, points: [{ cost: -1, value: 2 }] }])).toThrow(
    /^\\u001b\[31m: "a"/,
  );
});

test('a damaged file is read, or refused in printable words', async () => {
  const samples = [
    CSV,
    JSON.stringify([googleRow()]),
    workbook({ Bids: [HEADER, ['a', 1, 2, 3]] }),
  ];
  const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\x1b\n",;.-{[')));
  const damage = fc.array(fc.tuple(fc.nat(), bytes), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), damage, async (sample, edits) => {
      const content = Buffer.from(sample);
      for (const [at, byte] of edits) content[at % content.length] = byte;
      const words = await readPlatforms([fileOf(content)]).then(
        ({ notes }) => notes.join(),
        (error) => {
          expect(error).toMatchObject({ code: 'invalid-argument' });
          return error.message;
        },
      );
      expect(words).not.toMatch(CONTROL);
    }),
    { seed: 1, numRuns: 300 },
  );
});
