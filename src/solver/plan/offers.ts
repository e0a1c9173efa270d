import type { Envelope } from './envelope';

const COST = 0;
const VALUE = 1;
const SLOPE = 2;

/** A typed list is slow to make, so one is used again until the garbage collector takes it. */
let spare: WeakRef<Float64Array> | undefined;

function listOfAtLeast(length: number): Float64Array {
  let list = spare?.deref();
  if (!list || list.length < length) spare = new WeakRef((list = new Float64Array(2 * length)));
  return list;
}

/**
 * What all envelopes offer, copied into one list, since the planner passes over it many times. Each
 * envelope has a row for its floor, and one for the end of each edge on offer.
 *
 * It holds until the next `Offers` is made.
 */
export class Offers {
  /** By rank. */
  readonly firstRows: number[] = [];
  readonly lastRows: number[] = [];
  private readonly cells: Float64Array;

  constructor(envelopes: readonly Envelope[]) {
    const rows = envelopes.reduce((sum, { first, end }) => sum + end - first + 1, 0);
    const cells = listOfAtLeast(3 * rows);
    let row = 0;
    for (const envelope of envelopes) {
      const { hull, first, end } = envelope;
      this.firstRows.push(row);
      for (let edge = first; edge <= end; edge++, row++) {
        const isInner = edge > first && edge < end;
        cells[3 * row + COST] = isInner ? hull.cost(edge) : envelope.costBefore(edge);
        cells[3 * row + VALUE] = isInner ? hull.value(edge) : envelope.valueBefore(edge);
        cells[3 * row + SLOPE] = edge < end ? hull.slope(edge) : 0;
      }
      this.lastRows.push(row - 1);
    }
    this.cells = cells;
  }

  cost(row: number): number {
    return this.cells[3 * row + COST];
  }

  value(row: number): number {
    return this.cells[3 * row + VALUE];
  }

  /** Of the edge up to the next row. */
  slope(row: number): number {
    return this.cells[3 * row + SLOPE];
  }
}
