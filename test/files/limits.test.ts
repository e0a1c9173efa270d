import { truncateSync } from 'node:fs';
import { readPlatforms } from '../../src/files';
import { fileOf, refusalOf } from '../support/landscapes';
import { CSV, HEADER, ROWS } from './sample';
import { sheetData, workbook } from './formats/xlsx';

test('a huge file is refused without being read to its end', async () => {
  const path = fileOf(CSV);
  truncateSync(path, 2 ** 40);
  await expect(readPlatforms([path])).rejects.toThrow(`${path} is over the limit of 64 MiB`);
});

test.each([
  ['2,000,000 lines', () => CSV + '\n'.repeat(2_000_000)],
  ['100,000 characters in a line', () => CSV + 'x'.repeat(100_001)],
  ['20,000,000 cells', () => CSV + `${','.repeat(50_000)}\n`.repeat(400)],
  ['2,000,000 JSON objects and lists', () => `[${'{},'.repeat(2_000_000)}{}]`],
])('text of more than %s is refused', async (limit, text) => {
  expect(await refusalOf(text())).toBe(`bids.csv is over the limit of ${limit}`);
});

test("a far-off cell counts for the sheet's whole rectangle", async () => {
  const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>';
  const bytes = workbook({ Bids: sheetData([HEADER, ...ROWS]) + far });
  expect(await refusalOf(bytes)).toBe('bids.csv is over the limit of 20,000,000 cells');
});

test.each([
  [2 ** 30, 'is over the limit of 256 MiB unpacked'],
  [10, 'is not a readable .xlsx workbook: too many bytes'],
])('a part that claims to unpack to %d bytes is refused', async (size, message) => {
  const bytes = Buffer.from(workbook({ Bids: [HEADER, ...ROWS] }));
  // The unpacked size, in the last entry of the archive's directory.
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(await refusalOf(bytes)).toContain(message);
});
