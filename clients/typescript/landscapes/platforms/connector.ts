import type { Connector, Platform } from '../../solve/platform';
import { isConcave } from './concavity';
import { isFromTable, type Landscape, type Point } from '../landscape';

/**
 * The platform that plays a landscape whose points are its ladder. A concave table answers only
 * what is asked, as a live platform would. Any other table volunteers its whole curve, which makes
 * the result exact, and so does an ad API's reply, which is already paid for.
 */
export function toPlatform(landscape: Landscape): Platform {
  const { id, points } = landscape;
  const ladder =
    points[0].bid === undefined
      ? { levels: points.length }
      : { bids: points.map(({ bid }) => bid ?? 0) };
  // Either it is concave or no level stays unmeasured, so no query need go on testing the shape.
  const platform = { id, ...ladder, shape: 'concave' } as const;
  if (isFromTable(landscape) && isConcave(points)) {
    return { ...platform, connector: answering(points) };
  }
  // With one call at a time, the first reply answers every query that is waiting.
  return { ...platform, connector: volunteering(points), concurrency: 1 };
}

function answering(ladder: readonly Point[]): Connector {
  return ({ level }) => ({ cost: ladder[level - 1].cost, value: ladder[level - 1].value });
}

function volunteering(ladder: readonly Point[]): Connector {
  return ({ level }) => {
    const curve = ladder.map(({ cost, value }, index) => ({ level: index + 1, cost, value }));
    const [{ cost, value }] = curve.splice(level - 1, 1);
    return { cost, value, volunteered: curve };
  };
}
