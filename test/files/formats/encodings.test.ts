import { encode } from 'iconv-lite';
import { read, refusalOf } from '../../support/landscapes';
import { CSV, delimited, HEADER, LADDERS } from '../sample';

const named = (names: string[]) => delimited([HEADER, ...names.map((name) => [name, 1, 2, 3])]);

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('%s (with a byte-order mark: %s) gives the same ladders', async (encoding, addBOM) => {
  expect((await read(encode(CSV, encoding, { addBOM }))).ladders).toEqual(LADDERS);
});

test.each([
  ['CRLF', CSV.replaceAll('\n', '\r\n')],
  ['CR', CSV.replaceAll('\n', '\r')],
  ['mixed line ends', CSV.replace('\n', '\r\n')],
  ['no last line end', CSV.trimEnd()],
  ['Ctrl-Z at the end', `${CSV}\x1a`],
  ['an accent that is decomposed in one row', CSV.replace('é', 'e\u0301')],
  ['a no-break space in one row', CSV.replace(' ', '\u00a0')],
  ['a zero-width space in one row', CSV.replace('Brand', 'Brand\u200b')],
])('%s gives the same ladders', async (_, text) => {
  expect((await read(text)).ladders).toEqual(LADDERS);
});

test.each([
  ['windows-1252', ['Athènes', 'España', 'Køb']],
  ['windows-1250', ['Łódź', 'Strona główna']],
  ['windows-1250', ['Plzeň', 'Vyhledávání značky']],
  ['windows-1251', ['Поиск', 'Сети']],
  ['windows-1253', ['Αναζήτηση']],
  ['windows-1254', ['Görüntülü ağ', 'İstanbul']],
  ['shift_jis', ['検索キャンペーン']],
  ['windows-949', ['검색 광고', '브랜드 캠페인']],
  ['gbk', ['搜索广告']],
])('%s is recognised by %j, with a note', async (encoding, names) => {
  const { ladders, notes } = await read(encode(named(names), encoding));
  expect(Object.keys(ladders).sort()).toEqual(names.toSorted());
  expect(notes).toContain(`read as ${encoding}`);
});

test('currency signs and spaces of a code page are read in numbers', async () => {
  const text = 'platform;cost;value\na;1\u00a0200,5 €;3\u00a0000 €\n';
  expect((await read(encode(text, 'windows-1252'))).ladders).toEqual({ a: [[1200.5, 3000]] });
});

test('an unclear code page shows its readings, and the option settles it', async () => {
  const bytes = encode(named(['검색광고']), 'windows-949');
  expect(await refusalOf(bytes)).toMatch(
    /^bids.csv, line 2: .*windows-949 gives "검색광고", gbk gives .* the encoding option$/,
  );
  expect((await read(bytes, { encoding: 'cp949' })).ladders).toEqual({ 검색광고: [[1, 2, 3]] });
});

test('the encoding option leaves Unicode files alone', async () => {
  expect((await read(CSV, { encoding: 'windows-1251' })).ladders).toEqual(LADDERS);
});

test('an unknown encoding is refused', async () => {
  expect(await refusalOf(CSV, { encoding: 'klingon' })).toContain('not a known encoding');
});

test.each(['\ufeff', ''])(
  'a stray byte in UTF-8 is refused at its line (mark: %j)',
  async (mark) => {
    const bytes = Buffer.concat([Buffer.from(mark + CSV), Buffer.from('a\xff,1,2,3', 'latin1')]);
    expect(await refusalOf(bytes)).toBe('bids.csv, line 7: the text is not valid "utf-8"');
  },
);

test.each([
  ['d0cf11e0a1b11ae1', 'an .xls'],
  ['1f8b0800', 'gzip'],
  ['255044462d', 'a PDF'],
])('a file that starts with %s is named as %s', async (start, format) => {
  expect(await refusalOf(Buffer.from(start, 'hex'))).toContain(format);
});
