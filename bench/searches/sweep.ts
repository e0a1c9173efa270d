import type { Chart, Line } from '../chart';
import type { Section } from '../section';
import { cell, figure, type Tally } from './tally';

/** One thing that changes from step to step, and what is measured or known at each. */
export interface Sweep<Step> extends Pick<Chart, 'title' | 'axis'> {
  readonly chart: Pick<Chart, 'name' | 'scale'>;
  readonly method: string;
  readonly steps: readonly Step[];
  label(step: Step): string;
  readonly measured: Record<string, (step: Step) => Tally>;
  /** Queries a platform to compare with. */
  readonly yardsticks?: Record<string, (step: Step) => number>;
}

/** The same figures as a table and as a chart. */
export function sweep<Step>(plan: Sweep<Step>): Section {
  const { title, axis, chart, method, steps } = plan;
  const ticks = steps.map((step) => plan.label(step));
  const rows: string[][] = [[axis, ...ticks]];
  const lines: Line[] = [];
  for (const [name, measure] of Object.entries(plan.measured)) {
    const tallies = steps.map(measure);
    rows.push([name, ...tallies.map(cell)]);
    lines.push({
      name,
      queries: tallies.map(({ queries }) => queries),
      rounds: tallies.map(({ rounds }) => rounds),
    });
  }
  for (const [name, yardstick] of Object.entries(plan.yardsticks ?? {})) {
    const queries = steps.map(yardstick);
    rows.push([`_${name}_`, ...queries.map(figure)]);
    lines.push({ name, queries });
  }
  return { title, method, table: rows, chart: { ...chart, title, axis, ticks, lines } };
}

export function mapValues<From, To>(
  record: Record<string, From>,
  transform: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, transform(value)]));
}
