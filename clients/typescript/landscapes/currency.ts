let codes: ReadonlySet<string> | undefined;

/** Signs such as $, R$, $US and €, and the usual ones that are written in letters. */
const SIGN =
  /^(?:[A-Z]{0,3}\p{Sc}|\p{Sc}[A-Z]{2}|kr\.?|zł|Kč|Ft|lei|Rp|Rs\.?|RM|Fr\.|руб\.?|円|元|원)$/u;

const ALIASES = new Map([
  ['円', 'JPY'],
  ['元', 'CNY'],
  ['원', 'KRW'],
  ['руб', 'RUB'],
  ['Rs', 'INR'],
  ['Fr', 'CHF'],
]);

/** Whether text is an ISO 4217 code or a currency's sign. */
export function isCurrency(text: string): boolean {
  return SIGN.test(text) || isCode(text);
}

export function isCode(text: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf('currency'));
  return codes.has(text);
}

/**
 * Two uses that cannot be of one currency, if there are any. A sign agrees with every code that it
 * can stand for: $ with USD, or with CAD.
 */
export function currencyClash<Use>(uses: ReadonlyMap<string, Use>): [string, string] | undefined {
  const seen: string[] = [];
  for (const currency of uses.keys()) {
    const rival = seen.find((other) => !canBeSame(spelling(other), spelling(currency)));
    if (rival !== undefined) return [rival, currency];
    seen.push(currency);
  }
  return undefined;
}

function spelling(currency: string): string {
  const bare = currency.replace(/\.$/, '').replace(/^(\p{Sc})([A-Z]{2})$/u, '$2$1');
  return ALIASES.get(bare) ?? (isCode(bare.toUpperCase()) ? bare.toUpperCase() : bare);
}

function canBeSame(a: string, b: string): boolean {
  return a === b || standsFor(a, b) || standsFor(b, a);
}

function standsFor(sign: string, code: string): boolean {
  if (!isCode(code)) return false;
  const narrow = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: code,
    currencyDisplay: 'narrowSymbol',
  })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
  // US$ and A$ put the start of the code before the sign.
  return [0, 1, 2, 3].some((length) => sign === `${code.slice(0, length)}${narrow}`);
}
