import { isCurrency } from '../../../clients/typescript/landscapes/currency';

/** A column's heading, taken apart. */
export interface Heading {
  readonly index: number;
  /** As it is written. */
  readonly text: string;
  /** Its words without units, case, accents, spaces or punctuation: what names are matched on. */
  readonly key: string;
  readonly currency?: string;
  /** The power of ten that brings its numbers to whole units. */
  readonly exponent: number;
}

const EXPONENTS = new Map([
  ['micros', -6],
  ['cents', -2],
  ['k', 3],
  ['000', 3],
  ['000s', 3],
  ['thousands', 3],
  ['m', 6],
  ['mm', 6],
  ['millions', 6],
]);

/** Words that do not change what a column holds. */
const FILLERS = new Set(
  'in total est estimated expected projected predicted forecast simulated'.split(' '),
);

/** Currency codes that are more often plain words in a heading. */
const NOT_CURRENCIES = new Set(['ALL', 'TOP']);

/** The usual names of each column. One of a later group counts only if the earlier have none. */
export const NAMES = {
  platform: keys(
    'platform, platform id, platform name, channel, channel name, media channel, campaign, ' +
      'campaign name, ad group, ad group name, ad set, ad set name, keyword, plattform, kanal, ' +
      'kampagne, plateforme, canal, campagne, plataforma, campaña, campanha, ' +
      'piattaforma, canale, campagna, kanaal',
    'campaign id, channel id, ad group id, ad set id, keyword id',
    'network, publisher, source, media, medium, placement, name, id',
  ),
  bid: keys(
    'bid, bids, bid amount, bid price, max bid, max cpc, max cpc bid, cpc bid, cpm bid, ' +
      'spend multiplier, gebot, enchère, puja, lance, offerta, bod',
    'bid cpc, bid cpm, bid cpv, bid cpa, max cpm, max cpv, cpv bid, bid multiplier, bid level, ' +
      'target cpa, target roas, target cpm',
  ),
  cost: keys(
    'cost, costs, spend, spends, spent, spending, ad spend, ad cost, media spend, media cost, ' +
      'amount spent, kosten, ausgaben, coût, dépenses, coste, costo, gasto, custo, spesa',
    'budget, investment',
  ),
  value: keys(
    'value, values, revenue, revenues, conversion value, conversions value, conversion values, ' +
      'conv value, biddable conversions value, purchase value, purchases conversion value, ' +
      'incremental revenue, wert, umsatz, valeur, revenu, valor, ingresos, receita, ' +
      'valore, ricavi, waarde, omzet',
    'all conv value, sales, mean, outcome, incremental outcome, response, return',
    'conversions, clicks, actions, leads, purchases, installs',
  ),
  day: keys('date, day, segments date, time period, date start'),
  week: keys('week'),
  month: keys('month'),
  segment: keys('device, region, geo, network, match type, age, placement'),
  currency: keys('currency, currency code, währung, devise, moneda, moeda'),
};

export function toHeading(text: string, index = 0): Heading {
  const words =
    text
      .normalize('NFKC')
      .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
      .match(/(?:\b[A-Z]{1,2}(?<![KM]))?\p{Sc}|[\p{L}\p{M}\p{N}]+|%/gu) ?? [];
  let currency: string | undefined;
  let exponent = 0;
  let key = '';
  for (const word of words) {
    const [lower, upper] = [word.toLowerCase(), word.toUpperCase()];
    if (isCurrency(word)) currency = NOT_CURRENCIES.has(word) ? currency : word;
    else if (isCurrency(upper) && !NOT_CURRENCIES.has(upper)) currency = upper;
    exponent = EXPONENTS.get(lower) ?? exponent;
    if (currency === word || currency === upper || EXPONENTS.has(lower)) continue;
    if (!FILLERS.has(lower)) key += lower.normalize('NFD').replace(/\p{M}/gu, '');
  }
  return { index, text, key, currency, exponent };
}

/** The headings of the first group of names that has any, in the order of the names. */
export function findUsual(
  headings: readonly Heading[],
  groups: readonly (readonly string[])[],
): Heading[] {
  const matches = groups.map((names) =>
    names.flatMap((name) => headings.filter(({ key }) => key === name)),
  );
  return matches.find((found) => found.length > 0) ?? [];
}

/** The headings that a user means by a name: those spelt just so, or else loosely so. */
export function findNamed(headings: readonly Heading[], name: string): Heading[] {
  const exact = headings.filter(({ text }) => text === name.normalize('NFC'));
  const { key } = toHeading(name);
  return exact.length > 0 || key === '' ? exact : headings.filter((other) => other.key === key);
}

function keys(...groups: string[]): string[][] {
  return groups.map((names) =>
    names
      .normalize('NFD')
      .replace(/[\p{M} ]/gu, '')
      .split(','),
  );
}
