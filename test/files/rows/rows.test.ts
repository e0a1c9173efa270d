import fc from 'fast-check';
import { read, refusalOf } from '../../support/landscapes';
import { CSV, delimited, HEADER, LADDERS, ROWS } from '../sample';

const [HEAD, BODY] = [delimited([HEADER]), delimited(ROWS)];

test.each([
  ['title rows', `Bid simulation, "Q1\nCampaign: all\n\n${CSV}`],
  ['a title of keys and values', `Account,12\nCurrency,USD\nPlatform,all\n,,,\n${CSV}`],
  ["Excel's separator line", `sep=;\n${delimited([HEADER, ...ROWS], ';')}`],
  ['blank rows', `\n${CSV.replaceAll('\n', '\n\n , ,,\n  \n')}`],
  ['quotes on every cell', CSV.replace(/[^,\n]+/g, '"$&"')],
  ['spaces after the separators', CSV.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ', ')],
  ['a separator after each row', HEAD + BODY.replaceAll('\n', ',\n')],
  ['a row of units', `${HEAD},$,USD,USD\n${BODY}`],
  ['a header that comes again', HEAD + BODY.replace('\n', `\n${HEAD}`)],
  ['a repeated row', CSV + delimited([ROWS[1]])],
  ['a total', `${CSV}Total,,15263.49,1032777.05\n`],
  ["an ad platform's total", `${CSV}Total: Account, --,15263.49,1032777.05\n`],
  ['a subtotal', `${CSV}Brand search Total,,11456.99,22101.05\n`],
  ['an average', `${CSV}Average,1.2,3052.7,206555.41\n`],
  ['a footer', `${CSV}\n© Example Ltd. All rights reserved.\n`],
  ['a zero row', `${CSV}Brand search,0,0,0\n`],
  ['a zero row without its bid', `${CSV}Brand search,,0,0\n`],
  ['a zero row of dashes', `${CSV}Brand search, - , - , - \n`],
  ['a zero row of blanks', `${CSV}Brand search,0,,\n`],
  ["names in each platform's first row only", CSV.replace(/^\D+(?=,[12])/gm, '')],
  [
    'a Markdown table',
    delimited(
      [HEADER, HEADER.map(() => '---'), ...ROWS].map((row) => ['', ...row, '']),
      '|',
    ),
  ],
])('a table with %s gives the same ladders', async (_, text) => {
  expect((await read(text)).ladders).toEqual(LADDERS);
});

test('the order of rows changes nothing, even among ties', async () => {
  const tied = [...ROWS, ['Brand search', 1.1, 1300, 5200.5], ['Brand search', 1.2, 1300, 5300]];
  const inOrder = Object.entries((await read(HEAD + delimited(tied))).ladders);
  expect(inOrder[0][1].map(([bid]) => bid)).toEqual([0.5, 1, 1.1, 1.2, 2.75]);
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(tied, { minLength: tied.length }), async (rows) => {
      expect(Object.entries((await read(HEAD + delimited(rows))).ladders)).toEqual(inOrder);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('what is left out is noted with its line', async () => {
  expect((await read(`${CSV}Total,,1,2\nThe end\n`)).notes).toMatch(
    /^a row of totals is left out: .*line 7\na row of text is left out: .*line 8$/,
  );
});

test('a name that stands in one row only is noted', async () => {
  expect((await read(CSV.replace('search', 'serach'))).notes).toMatch(
    /^a platform has only one row, so check its name: "Brand serach" \(.*line 2\)$/,
  );
});

test('a platform that never spends stays in the problem', async () => {
  expect((await read(`${CSV}idle,0,0,0\n`)).ladders).toEqual({ ...LADDERS, idle: [[0, 0]] });
});

test('names keep their zeros, quotes and separators', async () => {
  const { ladders } = await read(`${HEAD}007,1,2,3\n10" tablets,1,2,3\n"a, ""b""",1,2,3\n`);
  expect(Object.keys(ladders)).toEqual(['007', '10" tablets', 'a, "b"']);
});

test.each([
  ['Brand search,3,10,000,15000', '5 cells under a header of 4'],
  ['Brand search,3,10000', '"value" is empty'],
  ['Brand search,3,-,-', '"cost" is "-", which is not a number'],
  ['Brand search,,10000,15000', '"Brand search" has no bid here, but has bids elsewhere'],
  ['Brand search,1,1400,5300', 'but also cost 1300 and value 5200.5 at bid 1 in line 3'],
  ['brand  Search,3,10000,15000', '"brand  Search" and "Brand search" could be one platform'],
  [',3,10000,15000', '"platform" is empty'],
  ['Other;3;10000;15000', '"cost" is empty'],
  ['"Other,3,10000,15000', 'a quote does not close'],
  ['Total,1,2,3\nTotal,2,3,4', '"Total" could be a platform or the sum of the others'],
])('the row %j is refused with its line and cause', async (row, cause) => {
  const message = await refusalOf(`${CSV}${row}\n`);
  expect(message).toMatch(/^bids.csv, line 7: /);
  expect(message).toContain(cause);
});

test('lines are counted as an editor shows them', async () => {
  const text = 'Title\r\n\r\nplatform,cost,value,note\r\na,1,2,"x\r\ny"\r\n\r\na,oops,3,"x\r\ny"';
  expect(await refusalOf(text)).toMatch(/^bids.csv, line 7: /);
});

test.each([
  ['', 'bids.csv is empty'],
  [HEAD, 'bids.csv has a header but no rows of data'],
  [BODY, 'bids.csv: no header in the first 100 rows'],
])('%j is no table', async (text, message) => {
  expect(await refusalOf(text)).toContain(message);
});
