import { isCurrency } from '../../../clients/typescript/landscapes/currency';

/** A column's heading, taken apart. */
export interface Heading {
  readonly index: number;
  /** As it is written. */
  readonly text: string;
  /** Without units, fillers, case, accents or punctuation. */
  readonly words: readonly string[];
  /** Its words run together: what names are matched on. */
  readonly key: string;
  readonly currency?: string;
  /** The power of ten that brings its numbers to whole units. */
  readonly exponent: number;
}

const EXPONENTS = new Map(
  (
    [
      [-6, 'micros micro'],
      [-2, 'cents cent centimes centavos centimos centesimi centen'],
      [3, 'k 000 000s thousand thousands tsd tausend milliers miles milhares migliaia duizenden'],
      [5, 'lakh lakhs'],
      [6, 'm mm mn million millions mio millionen millones milhoes milioni mln miljoen'],
      [7, 'crore crores'],
      [9, 'bn billion billions mrd'],
    ] as const
  ).flatMap(([exponent, units]) => units.split(' ').map((unit) => [unit, exponent] as const)),
);

/** Words that do not change what a column holds. */
const FILLERS = new Set(
  (
    'in total est estimated expected projected predicted forecast simulated metrics segments ' +
    'gesamt insgesamt totale totales totaux totais totali totaal ' +
    'of the der des fur von de du d l la le les en del las los el da das do dos em ' +
    'della dell delle degli dei di van het voor'
  ).split(' '),
);

/** Currency codes that are more often plain words in a heading. */
const NOT_CURRENCIES = new Set(['ALL', 'TOP']);

export function toHeading(text: string, index = 0): Heading {
  const tokens =
    text
      .normalize('NFKC')
      .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Lu}\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' ')
      .replace(/\b[kT](?=EUR|USD|CHF|GBP)/, 'k ')
      .match(/(?:\b[A-Z]{1,2}(?<![KM]))?\p{Sc}|[\p{L}\p{M}\p{N}]+|%/gu) ?? [];
  let currency: string | undefined;
  let exponent = 0;
  const words: string[] = [];
  for (const token of tokens) {
    const [word, upper] = [plain(token), token.toUpperCase()];
    if (isCurrency(token)) currency = NOT_CURRENCIES.has(token) ? currency : token;
    else if (isCurrency(upper) && !NOT_CURRENCIES.has(upper)) currency = upper;
    exponent = EXPONENTS.get(word) ?? exponent;
    if (currency === token || currency === upper || EXPONENTS.has(word)) continue;
    if (!FILLERS.has(word)) words.push(...word.split(/(?<=\D)(?=\d)|(?<=\d)(?=\D)/));
  }
  return { index, text, words, key: words.join(''), currency, exponent };
}

/** In lower case, and without accents. */
export function plain(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
}

/** The keys of names that are written with commas between them. */
export function keysOf(names: string): string[] {
  return names.split(',').map((name) => toHeading(name).key);
}

/** The headings of the first group of keys that has any, in the order of the keys. */
export function findUsual(
  headings: readonly Heading[],
  groups: readonly (readonly string[])[],
): Heading[] {
  for (const keys of groups) {
    const found = headings.filter(({ key }) => keys.includes(key));
    if (found.length > 0) return found.sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key));
  }
  return [];
}

/** The headings that a user means by a name: those spelt just so, or else loosely so. */
export function findNamed(headings: readonly Heading[], name: string): Heading[] {
  const exact = headings.filter(({ text }) => text === name.normalize('NFC'));
  const { key } = toHeading(name);
  return exact.length > 0 || key === '' ? exact : headings.filter((other) => other.key === key);
}
