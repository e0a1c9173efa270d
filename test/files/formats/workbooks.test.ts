import { strToU8, zipSync } from 'fflate';
import { read, refusalOf } from '../../support/landscapes';
import { HEADER, LADDERS, ROWS, spelt } from '../sample';
import { sheetData, workbook } from './xlsx';

const TABLE = [HEADER, ...ROWS];
const withCost = (cell: string) => sheetData(TABLE).replace('<c r="C3"><v>1300</v></c>', cell);

test.each([
  ['one sheet', { Bids: TABLE }],
  ['a title and a margin', { Bids: [['Plan'], [], ...TABLE.map((row) => [null, ...row])] }],
  ['other sheets', { Cover: [['Read me']], Bids: TABLE, Spare: [] }],
  ['a sheet that is a chart', { Chart: '', Bids: TABLE }],
  ['numbers as text', { Bids: spelt((amount) => amount.toLocaleString('de')) }],
  ['merged names', { Bids: TABLE.map((row) => (+row[1] > 0.5 ? row.with(0, null) : row)) }],
  ['a formula', { Bids: withCost('<c r="C3"><f>B3*1300</f><v>1300</v></c>') }],
])('a workbook with %s gives the same ladders', async (_, sheets) => {
  expect((await read(workbook(sheets))).ladders).toEqual(LADDERS);
});

test('a stored number is never taken for thousands', async () => {
  const { ladders } = await read(workbook({ Bids: [HEADER, ['a', 1, 1.234, '2,5']] }));
  expect(ladders).toEqual({ a: [[1, 1.234, 2.5]] });
});

test('of several tables the option chooses, and a sheet names its only platform', async () => {
  const sheet = (cost: number) => [HEADER.slice(2), [cost, 9]];
  const bytes = workbook({ Search: sheet(1), Social: sheet(2), Old: sheet(3) });
  expect(await refusalOf(bytes)).toContain('"Search", "Social", "Old" each have a table');
  expect(await refusalOf(bytes, { sheet: 'New' })).toContain('has no sheet "New", only "Search"');
  expect((await read(bytes, { sheet: ['search', 'Social'] })).ladders).toEqual({
    Search: [[1, 9]],
    Social: [[2, 9]],
  });
});

test.each([
  ['an error', '<c r="C3" t="e"><v>#DIV/0!</v></c>'],
  ['a formula that was never computed', '<c r="C3"><f>B3*1300</f></c>'],
  ['a truth value', '<c r="C3" t="b"><v>1</v></c>'],
  ['a date', '<c r="C3" t="d"><v>2026-03-02T00:00:00Z</v></c>'],
])('%s is refused with its sheet and row', async (_, cell) => {
  expect(await refusalOf(workbook({ Bids: withCost(cell) }))).toMatch(
    /^bids.csv, sheet "Bids", row 3: "cost" is /,
  );
});

test.each([
  ['a workbook that is cut short', workbook({ Bids: TABLE }).subarray(0, 300)],
  ['another archive', zipSync({ 'content.xml': strToU8('<document/>') })],
])('%s is refused', async (_, bytes) => {
  expect(await refusalOf(bytes)).toContain('bids.csv is not a readable .xlsx workbook');
});
