/** Numbers for people. The caller's units are unknown, so the digits follow the size. */

export type Format = (amount: number) => string;

/** Stands in a table for a figure that there is none of. */
export const NOTHING = '-';

/** A plan keeps a hair inside its bounds, so that rounding cannot break them. */
const ROUNDING = 1e-9;
const MOST_LISTED = 8;

/**
 * One format for a column of amounts, given the largest, so that their digits line up.
 * The page's script runs this function too, so it must refer to nothing outside itself.
 */
export function amountFormat(largest: number): Format {
  if (largest >= 1e15 || (largest > 0 && largest < 1e-6)) {
    return (amount) => (amount === 0 ? '0' : amount.toExponential(3));
  }
  const small = largest > 0 && largest < 1 ? 2 - Math.floor(Math.log10(largest)) : 2;
  const digits = largest >= 1e6 ? 0 : small;
  // Building an Intl.NumberFormat for each cell would take longer than a large solve.
  return (amount) =>
    amount.toFixed(digits).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** An amount in a sentence, without idle zeros. */
export function formatAmount(amount: number): string {
  return amountFormat(amount)(amount)
    .replace(/\.0+$/, '')
    .replace(/(\.\d\d[1-9]*)0+$/, '$1');
}

/** Enough digits to compare two runs by. */
export function formatPrecise(amount: number): string {
  return String(Number(amount.toPrecision(10)));
}

/** A bid is to be typed in somewhere, so only floating-point dust is rounded off. */
export function formatBid(bid: number): string {
  return String(Number(bid.toPrecision(14))).replace(/\.\d$/, '$&0');
}

export function formatRatio(ratio = NaN): string {
  if (!Number.isFinite(ratio)) return NOTHING;
  return ratio >= 0.1 && ratio < 1 ? ratio.toFixed(2) : amountFormat(ratio)(ratio);
}

/** Never rounds a part to nothing or to the whole. */
export function formatPercent(fraction: number): string {
  if (fraction > 0 && fraction < 0.0001) return '<0.01%';
  if (fraction < 1 && fraction > 0.9999) return '>99.99%';
  const digits = fraction < 0.01 || (fraction > 0.99 && fraction < 1) ? 2 : 1;
  return `${Number((fraction * 100).toFixed(digits))}%`;
}

/** "+12.5%", or "new" for a rise from nothing. */
export function formatChange(before: number, after: number): string {
  if (isSame(before, after)) return '0%';
  if (before === 0) return 'new';
  return (after > before ? '+' : '-') + formatPercent(Math.abs(after / before - 1));
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

/** "1 round", "1,200 queries". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** "a, b and c", or the first few and how many more there are. */
export function listed(items: readonly string[]): string {
  if (items.length < 2) return items.join('');
  const shown = items.slice(0, Math.min(MOST_LISTED, items.length - 1));
  const more = items.length - shown.length;
  return `${shown.join(', ')} and ${more === 1 ? items.at(-1) : `${formatCount(more)} more`}`;
}

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}
