import stringWidth from 'string-width';
import {
  formatAmount,
  formatBid,
  formatChange,
  formatPercent,
  listed,
} from '../../src/report/numbers';
import { textTable } from '../../src/report/text-table';

test('columns line up whatever the script', () => {
  const lines = textTable(['検索広告', 'cafe\u0301', 'plain'].map((name) => [name, '1']));
  expect(lines.map((line) => stringWidth(line))).toEqual([11, 11, 11]);
});

test('numbers of any size keep their meaning', () => {
  const amounts = [0, 0.000123456, 1234.5, 265209118.33, 1.5e-9, 2e20].map(formatAmount);
  expect(amounts).toEqual(['0', '0.000123', '1,234.50', '265,209,118', '1.500e-9', '2.000e+20']);
  expect([0.1 + 0.2, 0.00125, 70].map(formatBid)).toEqual(['0.30', '0.00125', '70']);
  expect([1e-9, 0.404, 1 - 1e-9].map(formatPercent)).toEqual(['<0.01%', '40.4%', '>99.99%']);
});

test('a change has a sign, unless it is only rounding', () => {
  const pairs = [[8, 9], [8, 0], [0, 8], [0, 0], [0.3, 0.1 + 0.2]]; // prettier-ignore
  expect(pairs.map(([a, b]) => formatChange(a, b))).toEqual(['+12.5%', '-100%', 'new', '0%', '0%']);
});

test('a long list is cut short', () => {
  expect(['a', 'abc', 'abcdefghijk'].map((letters) => listed([...letters]))).toEqual([
    'a',
    'a, b and c',
    'a, b, c, d, e, f, g, h and 3 more',
  ]);
});
