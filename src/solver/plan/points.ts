import type { Measurement } from '../problem';
import { Rows } from './rows';

const LEVEL = 0;
const COST = 1;
const VALUE = 2;
/** NaN where none was reported. */
const MARGINAL_COST = 3;

/** Room for as many points as a search usually measures on a platform. */
export const USUAL_POINTS = 10;

/** Measurements, in order of level. */
export class Points extends Rows {
  static readonly COST = COST;
  static readonly VALUE = VALUE;

  static of(measurements: readonly Measurement[]): Points {
    const points = new Points(measurements.length);
    points.merge(measurements);
    return points;
  }

  cost(index: number): number {
    return this.cells[4 * index + COST];
  }

  value(index: number): number {
    return this.cells[4 * index + VALUE];
  }

  marginalCost(index: number): number | undefined {
    const marginalCost = this.cells[4 * index + MARGINAL_COST];
    return Number.isNaN(marginalCost) ? undefined : marginalCost;
  }

  /** The highest point up to a level, or else the first. */
  indexAt(level: number): number {
    return this.lastAtMost(LEVEL, level);
  }

  at(index: number): Measurement {
    return {
      level: this.level(index),
      cost: this.cost(index),
      value: this.value(index),
      marginalCost: this.marginalCost(index),
    };
  }

  toArray(): Measurement[] {
    return Array.from({ length: this.last + 1 }, (_, index) => this.at(index));
  }

  /** Adds a point above all others. */
  push(level: number, cost: number, value: number): void {
    this.append(level, cost, value, NaN);
  }

  /** Adds measurements of further levels, which are in order of level too. */
  merge(measurements: readonly Measurement[]): void {
    const { cells } = this;
    // Invariant: the cells from `free` on are in their places, and those before `old` are yet to move.
    let old = 4 * (this.last + 1);
    for (let count = 0; count < measurements.length; count++) this.push(NaN, NaN, NaN);
    let free = 4 * (this.last + 1);
    for (let next = measurements.length - 1; next >= 0; next--) {
      const { level, cost, value, marginalCost = NaN } = measurements[next];
      while (old > 0 && cells[old - 4 + LEVEL] > level) {
        for (let column = 0; column < 4; column++) cells[--free] = cells[--old];
      }
      free -= 4;
      cells[free + LEVEL] = level;
      cells[free + COST] = cost;
      cells[free + VALUE] = value;
      cells[free + MARGINAL_COST] = marginalCost;
    }
  }
}
