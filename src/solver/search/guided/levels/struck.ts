import { indexAt } from '../../../measured/points';
import type { Ask } from '../../search';
import { NEXT_LEVEL } from '../tuning';

/**
 * Levels that cannot be measured often come in stretches, such as all bids under a reserve price.
 * A search that keeps its aim would ask such a stretch level by level. So next to one, this asks in
 * the middle of the widest part of the run that was never asked, which may rule the stretch out.
 */
export function awayFromStruck(ask: Ask): Ask {
  const { ladder, level } = ask;
  const { numbering, points, levels } = ladder;
  const struckAround = numbering.toOwn(level + 1) - numbering.toOwn(level - 1) - 2;
  if (struckAround < NEXT_LEVEL.struckStretch || ladder.has(level)) return ask;

  const index = indexAt(points, level);
  const from = numbering.toOwn(points[index].level);
  const to = numbering.toOwn(points.at(index + 1)?.level ?? levels + 1);
  const asked = [from, ...numbering.struck.filter((own) => from < own && own < to), to];
  const widths = asked.slice(1).map((own, place) => own - asked[place]);
  const widest = widths.reduce((best, width, place) => (width > widths[best] ? place : best), 0);
  return { ladder, level: numbering.fromOwn(asked[widest] + Math.floor(widths[widest] / 2)) };
}
