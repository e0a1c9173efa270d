import type { Chart } from './chart';

/** What one benchmark found. */
export interface Section {
  readonly title: string;
  readonly method: string;
  /** The first row is the header. */
  readonly table: readonly (readonly string[])[];
  readonly chart?: Chart;
}

/** On the page, a chart stands in for its table. */
export function markdownOf({ title, method, table: [header, ...rows], chart }: Section): string {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  const figures = chart ? `![${chart.title}](images/${chart.name}.svg)` : lines.join('\n');
  return [`### ${title}`, method, figures].join('\n\n');
}

export function number(value: number, decimals = 0): string {
  return value.toLocaleString('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}
