import type { Points } from './points';
import { Rows } from './rows';

const LEVEL = 0;
const COST = 1;
const VALUE = 2;
/** Of the edge that arrives at the corner. */
const SLOPE = 3;

/**
 * The least concave curve above some points. Its corners are numbered from the cheapest, and edge k
 * goes from corner k to the next. Invariant: no edge is steeper than the one before.
 */
export class Hull extends Rows {
  /**
   * Makes this the hull of some points. Of equal ones, the first stands. One at infinite cost ends a
   * ray whose slope is `ray`.
   */
  fit(points: Points, ray = 0): void {
    this.reserve(points.last + 1);
    const { cells } = this;
    const order = orderOfCost(points);
    let top = -4; // The first cell of the last corner.
    for (let place = 0; place <= points.last; place++) {
      const index = order ? order[place] : place;
      const cost = points.cost(index);
      const value = points.value(index);
      if (top >= 0 && cost === cells[top + COST]) {
        if (value <= cells[top + VALUE]) continue;
        top -= 4;
      }
      let slope = Infinity;
      for (; top >= 0; top -= 4) {
        slope = cost < Infinity ? (value - cells[top + VALUE]) / (cost - cells[top + COST]) : ray;
        if (top === 0 || cells[top + SLOPE] >= slope) break;
      }
      top += 4;
      cells[top + LEVEL] = points.level(index);
      cells[top + COST] = cost;
      cells[top + VALUE] = value;
      cells[top + SLOPE] = slope;
    }
    this.last = top >> 2;
  }

  cost(corner: number): number {
    return this.cells[4 * corner + COST];
  }

  value(corner: number): number {
    return this.cells[4 * corner + VALUE];
  }

  /** Value per unit of cost. */
  slope(edge: number): number {
    return this.cells[4 * (edge + 1) + SLOPE];
  }

  /** The dearest corner that costs no more than `cost`, or else the first. */
  cornerAt(cost: number): number {
    return this.lastAtMost(COST, cost);
  }

  /** The height at a cost that the hull spans. */
  valueAt(cost: number): number {
    const from = this.cornerAt(cost);
    if (this.cost(from) === cost) return this.value(from);
    const along = cost - this.cost(from);
    const width = this.cost(from + 1) - this.cost(from);
    if (width === Infinity) return this.value(from) + this.slope(from) * along;
    return this.value(from) + (this.value(from + 1) - this.value(from)) * (along / width);
  }
}

/** The points' indexes, cheapest first; nothing if that is the order they are in. */
function orderOfCost(points: Points): number[] | undefined {
  let index = 0;
  while (index < points.last && points.cost(index) <= points.cost(index + 1)) index++;
  if (index === points.last) return undefined;
  const indexes = Array.from({ length: points.last + 1 }, (_, index) => index);
  return indexes.sort((a, b) => points.cost(a) - points.cost(b));
}
