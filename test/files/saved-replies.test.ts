import { encode } from 'iconv-lite';
import { readPlatforms } from '../../src/files';
import { fileOf, laddersOf, read, refusalOf } from '../support/landscapes';
import {
  GOOGLE_LADDER,
  googleRow,
  metaReply,
  microsoftEntry,
} from '../clients/typescript/landscapes/replies';
import { CSV, HEADER, LADDERS, ROWS } from './sample';

const PAGE = JSON.stringify({ results: [googleRow()] });

test.each([
  ['one document', PAGE],
  ['a page to a line', `{"fieldMask":""}\n${PAGE}\n`],
  ["PowerShell's UTF-16", encode(`${PAGE}\r\n`, 'utf-16le', { addBOM: true })],
])('a reply as %s is read, whatever the name of its file', async (_, content) => {
  expect((await read(content)).ladders).toEqual({ 'google-campaign-11': GOOGLE_LADDER });
});

test("a list of a table's rows is a table", async () => {
  const records = ROWS.map((row) => Object.fromEntries(HEADER.map((key, at) => [key, row[at]])));
  expect((await read(records)).ladders).toEqual(LADDERS);
});

test('replies and tables make one problem, over one period', async () => {
  const files = [
    fileOf(PAGE),
    fileOf({ BidLandscape: [microsoftEntry()] }),
    fileOf(metaReply(), 'feed.json'),
    fileOf(CSV),
  ];
  const { platforms } = await readPlatforms(files, {
    value: [
      { metric: 'conversion-value' },
      { metric: 'clicks', worth: 2 },
      { metric: 'actions', worth: 4 },
    ],
    metaSpendUnit: 'cents',
  });
  expect(laddersOf(platforms)).toEqual({
    ...LADDERS,
    feed: [
      [2.5, 17.5, 84],
      [10, 70, 140],
    ],
    'google-campaign-11': GOOGLE_LADDER,
    'microsoft-keyword-22': [
      [0.4, 3.5, 20],
      [0.9, 12, 32],
    ],
  });
});

test('one platform in two files is refused, unless they agree', async () => {
  const [old, copy, fresh] = [fileOf(CSV), fileOf(CSV), fileOf(CSV.replace('1300', '1400'))];
  expect(laddersOf((await readPlatforms([old, copy])).platforms)).toEqual(LADDERS);
  await expect(readPlatforms([old, fresh])).rejects.toThrow(
    `"Brand search" has rival landscapes: one in ${old} (line 2), one in ${fresh} (line 2)`,
  );
});

test("Meta's cents beside a currency without any need Meta's currency", async () => {
  const files = [fileOf(googleRow({}, 'JPY')), fileOf(metaReply(), 'feed.json')];
  const value = [{ metric: 'conversion-value' }, { metric: 'actions', worth: 1 }];
  const options = { value, metaSpendUnit: 'cents', periodDays: 1 } as const;
  await expect(readPlatforms(files, options)).rejects.toThrow('with the metaCurrency option');
  const { platforms } = await readPlatforms(files, { ...options, metaCurrency: 'JPY' });
  expect(laddersOf(platforms).feed[0]).toEqual([250, 250, 3]);
});

test('files in differing currencies are refused', async () => {
  const [dollars, euros] = [fileOf(PAGE), fileOf('platform,cost (€),value\ntv,1,2')];
  await expect(readPlatforms([dollars, euros])).rejects.toThrow(
    `(${dollars}) is in USD, but "tv" (${euros}) is in €`,
  );
});

test.each([
  ['{\n "results": [],\n}', 'bids.csv, line 3: not valid JSON'],
  [`${PAGE}\n{"results":`, 'bids.csv, line 2: not valid JSON'],
  [
    '[\n {"cost": 1, "value": 2},\n {"cost":\n NaN, "value": 2}\n]',
    'bids.csv, line 4: not valid JSON',
  ],
  [`// Saved on Monday\n${PAGE}`, 'bids.csv, line 1: not valid JSON'],
  [{ results: [] }, 'bids.csv: the reply has no landscapes'],
  [{ error: { message: 'Token expired' } }, 'is an error from the API: Token expired'],
  [{ name: 'x' }, 'is not a reply of Google Ads, Microsoft Advertising or Meta'],
  [metaReply(), 'set the metaSpendUnit option'],
  [[{ platform: 'a', cost: null, value: 1 }], 'bids.csv, record 1: "cost" is empty'],
])('%j is refused', async (content, message) => {
  expect(await refusalOf(content)).toContain(message);
});

test.each([
  [[], 'give a list of one or more files'],
  [['-', '-'], 'standard input can be read only once'],
  [['no-such.csv'], 'no-such.csv cannot be read: there is no such file'],
  [[__dirname], 'cannot be read: it is a folder'],
])('the paths %j are refused', async (paths, message) => {
  await expect(readPlatforms(paths)).rejects.toThrow(message);
});
