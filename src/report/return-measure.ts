/** Return in the terms of the problem's own target. */
export function returnMeasure({
  targetCpa,
  targetRoas,
}: {
  targetCpa?: number;
  targetRoas?: number;
}): {
  title: string;
  target?: number;
  of: (totals: { cost: number; value: number }) => number;
} {
  return targetCpa === undefined
    ? { title: 'ROAS', target: targetRoas, of: ({ cost, value }) => value / cost }
    : { title: 'CPA', target: targetCpa, of: ({ cost, value }) => cost / value };
}
