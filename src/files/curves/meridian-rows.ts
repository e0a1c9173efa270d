import { MERIDIAN_METRICS } from '../../../clients/typescript/landscapes/ad-apis/meridian';
import { asList } from '../../../clients/typescript/landscapes/groups';
import type { Layout } from '../tables/layout';
import { findNamed, toHeading } from '../headings/heading';
import { cellAt, type TableOptions } from '../tables/table';

/**
 * Meridian's own data frame has a row for each of a point's mean, ci_lo and ci_hi, which are not
 * three levels. This keeps the rows of one, and names the column of outcomes after it.
 */
export function withOneMetric(layout: Layout, options: TableOptions): Layout {
  const [metrics] = findNamed(layout.headings, 'metric');
  const [outcomes] = findNamed(layout.headings, 'incremental_outcome');
  if (!metrics || !outcomes) return layout;
  const chosen = asList(options.value).find(({ metric }) => MERIDIAN_METRICS.includes(metric));
  const others = new Set<unknown>(MERIDIAN_METRICS);
  others.delete(chosen?.metric ?? 'mean');
  return {
    ...layout,
    headings: layout.headings.map((heading) =>
      chosen && heading === outcomes ? toHeading(chosen.metric, heading.index) : heading,
    ),
    body: layout.body.filter((row) => !others.has(cellAt(row, metrics.index))),
  };
}
