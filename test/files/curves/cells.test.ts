import { readPlatforms } from '../../../src/files';
import { googleRow } from '../../clients/typescript/landscapes/replies';
import { fileOf, laddersOf, read, refusalOf } from '../../support/landscapes';
import { sheetData, workbook } from '../formats/xlsx';

describe('a value beside a cost', () => {
  const rows = (value: string | null) => [
    ['Campaign', 'Spend', 'Sales'],
    ['A', 5, value],
    ['B', 1, 2],
  ];
  const LADDERS = { A: [[5, 0]], B: [[1, 2]] };

  test.each(['', '-', ' --', '–', '—'])('of %j is 0, with a note', async (value) => {
    const { ladders, notes } = await read(rows(value).join('\n'));
    expect(ladders).toEqual(LADDERS);
    expect(notes).toMatch(/a blank or dashed "Sales" counts as 0: .*line 2/);
  });

  const withCell = (cell: string) =>
    workbook({ Ads: sheetData(rows('x')).replace(/<c r="C2".*?<\/c>/, cell) });

  test.each(['', '<c r="C2" s="0"/>', '<c r="C2" t="str"><f>""</f><v></v></c>'])(
    'in the empty cell %j of a workbook is 0',
    async (cell) => expect((await read(withCell(cell))).ladders).toEqual(LADDERS),
  );

  test.each([
    '<c r="C2" t="e"><v>#REF!</v></c>',
    '<c t="e" r="C2"><f>1/0</f><v>#DIV/0!</v></c>',
    '<c r="C2"><f>B2*3</f></c>',
    '<c r="C2"><f>B2*3</f><v></v></c>',
  ])('in the failed cell %j is refused', async (cell) => {
    expect(await refusalOf(withCell(cell))).toContain('row 2: "Sales" is empty, an error, or a');
  });

  test.each([
    ['A,,7', '"Spend" is empty'],
    ['A,--,7', '"Spend" is "--", which is not a number'],
  ])('does not make up for the cost in %j', async (row, cause) => {
    expect(await refusalOf(`Campaign,Spend,Sales\n${row}`)).toContain(cause);
  });
});

test.each(['', 'NaN', '1.0'])(
  "Meridian's marker with the multiplier %j is left out",
  async (bid) => {
    const { ladders, notes } = await read(
      `channel,spend,spend_multiplier,mean,spend_level\ntv,10,1.0,30,\ntv,11,${bid},31,Optimized spend`,
    );
    expect(ladders).toEqual({ tv: [[1, 10, 30]] });
    expect(notes).toMatch(/only marks a spend is left out: .*line 3/);
  },
);

describe('a wide table', () => {
  const LADDERS = {
    Radio: [[100, 150]],
    TV: [
      [100, 400],
      [250, 600],
    ],
  };

  test.each([
    'Spend,TV,Radio\n100,400,150\n250,600,',
    'TV,Radio,Budget\n0,0,0\n400,150,100\n600,-,250',
    'Curves\n\nAusgaben (€);TV;Radio\n100,00;400,00;150,00\n250,00;600,00;',
    'Spend (K),TV,Radio\n0.1,400,150\n0.25,600',
    ',TV,Radio\n100,400,\n100,,150\n250,600,',
    'TV,Radio,,Remarks\n400,150,100,today\n600,NA,250,',
    ',spend,TV,Radio\n0,100,400,150\n1,250,600,',
    'Spend,TV,Radio,Total\n100,400,150,550\n250,600,,600\nTotal,1000,150,1150',
    'Spend,TV,Radio,Total revenue\n100,400,150,550\n250,600,,600',
  ])('%j has a platform in each column', async (text) => {
    const { ladders, notes } = await read(text);
    expect(ladders).toEqual(LADDERS);
    expect(notes).toContain('each other column the value of one platform');
  });

  test.each([
    ['Spend,Impressions,Reach\n100,400,150', 'has no column of values'],
    ['Spend,TV,TV ROI\n100,400,4', 'has no column of values'],
    ['Spend,low,high\n100,400,450', 'has no column of values'],
    ['Spend,Shop,TV,Radio\n100,Leeds,400,150', 'leave out "Shop" with the ignoreColumn option'],
    [',TV,Radio\n0,400,150\n1,600,200', 'If the unnamed column is one, head it "spend"'],
    [',TV,Radio\n0.5,400,150\n1.5,600,200', 'If the unnamed column is one, head it "spend"'],
    ['Spend,TV ($),Radio (€)\n100,400,150', '"TV ($)" and "Radio (€)" differ in unit'],
    ['Spend,TV,Radio\n1,000,400,150', '4 cells under a header of 3'],
    ['Spend,TV,Radio\n,400,150', 'line 2: "Spend" is empty'],
    ['Spend,TV,TV\n100,400,150', '"TV" heads two columns'],
  ])('%j is refused', async (text, cause) => {
    expect(await refusalOf(text)).toContain(cause);
  });
});

test('similar names are kept apart on request', async () => {
  const text = 'Keyword,Cost,Sales\nRed shoes,1,2\nred shoes,3,4';
  expect(await refusalOf(text)).toContain('keep them apart with the exactNames option');
  expect(Object.keys((await read(text, { exactNames: true })).ladders)).toHaveLength(2);
});

test("a table's period is brought to a reply's, and the note says how to give it", async () => {
  const files = [fileOf('platform,cost,value\ntv,280,560'), fileOf(googleRow())];
  const { platforms } = await readPlatforms(files, { tableDays: 28, periodDays: 7 });
  expect(laddersOf(platforms).tv).toEqual([[70, 140]]);
  expect((await readPlatforms(files)).notes).toContain(
    'no period is stated, so taken to cover 7 days (see the tableDays option): "tv"',
  );
  await expect(readPlatforms(files, { tableDays: 0 })).rejects.toThrow('tableDays option must be');
});

test.each([
  ['channel,spend,response\ntv,1,2', true],
  ['channel,spend_multiplier,spend,mean\ntv,1,1,2', true],
  ['channel,bid,spend,response\ntv,1,1,2', false],
])('whether %j is a curve of spend is %s', async (text, isSpendCurve) => {
  const { landscapes } = await readPlatforms([fileOf(text)]);
  expect(landscapes).toMatchObject([{ id: 'tv', isSpendCurve, points: [{ cost: 1, value: 2 }] }]);
});
