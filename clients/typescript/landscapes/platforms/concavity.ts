import { falls } from './ladder';
import type { LandscapePoint } from '../landscape';

/** The dent that rounding to doubles can leave, as a share of the platform's totals. */
const ROUNDING = 1e-13;

const ORIGIN: LandscapePoint = { cost: 0, value: 0 };

/**
 * Whether returns diminish all the way up a ladder that is in order of cost. Levels are held to the
 * upper envelope, not to their neighbours, so a long shallow dent counts at its full depth.
 */
export function isConcave(ladder: readonly LandscapePoint[]): boolean {
  if (falls(ladder, 'value')) return false;
  const top = ladder[ladder.length - 1];
  if (top.cost === 0 || top.value === 0) return true;
  const points = ladder.map(({ cost, value }) => ({
    cost: cost / top.cost,
    value: value / top.value,
  }));

  const corners = upperEnvelope(points);
  let next = 1;
  return points.every((point) => {
    if (point === corners[next]) {
      next += 1;
      return true;
    }
    const [from, to] = [corners[next - 1], corners[next]];
    const span = to.cost - from.cost + (to.value - from.value);
    return areaBelow(from, to, point) <= ROUNDING * span;
  });
}

/** The corners from the origin to the last point. */
function upperEnvelope(points: readonly LandscapePoint[]): LandscapePoint[] {
  const corners = [ORIGIN];
  for (const point of points) {
    while (
      corners.length > 1 &&
      areaBelow(corners[corners.length - 2], point, corners[corners.length - 1]) >= 0
    ) {
      corners.pop();
    }
    corners.push(point);
  }
  return corners;
}

/** Twice the triangle's area: positive where `point` lies below the chord, negative above it. */
function areaBelow(from: LandscapePoint, to: LandscapePoint, point: LandscapePoint): number {
  return (
    (point.cost - from.cost) * (to.value - from.value) -
    (point.value - from.value) * (to.cost - from.cost)
  );
}
