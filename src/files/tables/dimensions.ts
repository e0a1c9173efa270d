import { findUsual, NAMES, type Heading } from '../headings/heading';
import type { Layout } from './layout';

/** A column that says when a row's figures arose. */
export interface PeriodColumn {
  readonly heading: Heading;
  readonly unit: 'day' | 'week' | 'month' | 'quarter' | 'year';
}

/** The columns of days, weeks or months, the likeliest first. */
export function findPeriods({ headings }: Layout): PeriodColumn[] {
  return (['day', 'week', 'month'] as const).flatMap((unit) =>
    findUsual(headings, NAMES[unit]).map((heading) => ({ heading, unit })),
  );
}

/** The columns that can split a platform's traffic, as a device or a region does. */
export function findSegments({ headings }: Layout): Heading[] {
  return findUsual(headings, NAMES.segment);
}
