import type { Chart } from './chart';

/** What one benchmark found. */
export interface Section {
  readonly title: string;
  readonly method: string;
  /** The first row is the header. */
  readonly table: readonly (readonly string[])[];
  readonly chart?: Chart;
}

export function markdownOf({ title, method, table: [header, ...rows], chart }: Section): string {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  const picture = chart ? [`![${chart.title}](images/${chart.name}.svg)`] : [];
  return [`### ${title}`, method, lines.join('\n'), ...picture].join('\n\n');
}

export function number(value: number, decimals = 0): string {
  return value.toLocaleString('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}
