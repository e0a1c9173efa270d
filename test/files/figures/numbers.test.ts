import fc from 'fast-check';
import { read, refusalOf } from '../../support/landscapes';
import { delimited, HEADER, LADDERS, spelt } from '../sample';

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR', 'pl-PL'];
const SEPARATORS = [',', ';', '\t', '|'];

const costs = (cells: string[], separator = ';') =>
  delimited([HEADER, ...cells.map((cost, at) => ['a', at + 1, cost, at + 1])], separator);

describe.each(LOCALES)('numbers as %s writes them', (locale) => {
  test.each(SEPARATORS)('between %j', async (separator) => {
    const rows = spelt((amount) => amount.toLocaleString(locale));
    expect((await read(delimited(rows, separator))).ladders).toEqual(LADDERS);
  });

  test.each(['USD', 'EUR', 'GBP', 'INR', 'CHF', 'SEK', 'BRL', 'PLN'])('in %s', async (currency) => {
    const rows = spelt(new Intl.NumberFormat(locale, { style: 'currency', currency }).format);
    expect((await read(delimited(rows))).ladders).toEqual(LADDERS);
  });
});

test.each([
  ['exponents', (amount: number) => amount.toExponential().toUpperCase()],
  ['padding', (amount: number) => `  ${amount.toFixed(4)} `],
  ['a plus and no leading zero', (amount: number) => `+${amount}`.replace('+0.', '.')],
  [
    'full-width digits',
    (amount: number) =>
      `${amount}`.replace(/./g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)),
  ],
])('numbers with %s give the same ladders', async (_, spell) => {
  expect((await read(delimited(spelt(spell)))).ladders).toEqual(LADDERS);
});

test('any amounts in cents come back exactly, in any locale', async () => {
  const cents = fc.uniqueArray(fc.integer({ min: 1, max: 2e9 }), { minLength: 1, maxLength: 5 });
  const spelling = fc.tuple(fc.constantFrom(...LOCALES), fc.constantFrom(...SEPARATORS));
  await fc.assert(
    fc.asyncProperty(cents, spelling, async (all, [locale, separator]) => {
      const amounts = all.map((amount) => amount / 100).sort((a, b) => a - b);
      const cells = amounts.map((at) => at.toLocaleString(locale, { minimumFractionDigits: 2 }));
      const { ladders } = await read(costs(cells, separator));
      expect(ladders.a.map(([, cost]) => cost)).toEqual(amounts);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('three digits after a mark', () => {
  test.each([
    [['0,5', '1.200'], ';', [0.5, 1200]],
    [['0.5', '1.200'], ';', [0.5, 1.2]],
    [['1.200', '1.200.000'], ';', [1200, 1200000]],
    [['950', '1.200'], ';', [950, 1200]],
    [['950', '1,200'], '\t', [950, 1200]],
    [['1,234', '2,345'], ',', [1234, 2345]],
    [['5', '6.250'], ',', [5, 6.25]],
  ])('%j between %j are %j', async (cells, separator, amounts) => {
    const { ladders } = await read(costs(cells, separator));
    expect(ladders.a.map(([, cost]) => cost)).toEqual(amounts);
  });

  test('a reading as thousands that rests on a guess is noted', async () => {
    expect((await read(costs(['950', '1.200']))).notes).toContain('"1.200" is read as 1200');
  });

  test.each([
    [['5', '6.250'], ';', '"6.250" could be 6.25 or 6250'],
    [['5', '6,251'], '\t', '"6,251" could be 6251 or 6.251'],
    [['950', '1.200'], ',', '"1.200" could be 1.2 or 1200'],
  ])('%j between %j are ambiguous', async (cells, separator, cause) => {
    expect(await refusalOf(costs(cells, separator))).toBe(
      `bids.csv, line 3: ${cause}. Set the decimalMark option to "." or ","`,
    );
  });

  test.each([
    ['.', 6.25],
    [',', 6250],
  ] as const)('the decimal mark %j makes 6.250 %d', async (decimalMark, cost) => {
    expect((await read(costs(['6.250']), { decimalMark })).ladders.a).toEqual([[1, cost, 1]]);
  });
});

test.each([
  ['1,5', 'line 3: "1,5" has a decimal comma, but "0.5" in line 2 has a decimal point'],
  ['', 'line 3: "cost" is empty'],
  ['-3', 'line 3: "cost" is "-3"; it must be from 0 to 1e+100'],
  ['(3)', 'line 3: "cost" is "(3)"; it must be from 0'],
  ['1e999', 'line 3: "cost" is "1e999"; it must be from 0'],
  ...['NaN', 'inf', 'n/a', '--', '#DIV/0!', 'about 5', '1.2k', '5%', '0x10', '1,23,4', '3-4'].map(
    (cell) => [cell, `line 3: "cost" is "${cell}", which is not a number`],
  ),
])('the cost %j is refused', async (cell, message) => {
  expect(await refusalOf(costs(['0.5', cell]))).toContain(`bids.csv, ${message}`);
});

test('two currencies in one table are refused, and a sign agrees with its code', async () => {
  expect(await refusalOf(costs(['$1', '€2']))).toContain('$ in line 2, but € in line 3');
  expect(await refusalOf('platform,cost,value,currency\na,1,2,USD\nb,1,2,CAD')).toContain(
    'USD in line 2, but CAD in line 3',
  );
  expect((await read(costs(['$1', '2 USD']))).ladders.a).toHaveLength(2);
});

test('units in the header scale the numbers', async () => {
  const { ladders, notes } = await read(
    'platform,target ROAS,costMicros,value ($K)\na,400%,70000,1.1',
  );
  expect(ladders).toEqual({ a: [[4, 0.07, 1100]] });
  expect(notes).toContain('"value ($K)" is multiplied by 1000');
});
