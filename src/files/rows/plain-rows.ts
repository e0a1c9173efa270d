import { isNumber } from '../figures/numerals';
import type { Layout } from '../tables/layout';
import { cellAt, isUnstated, type Row } from '../tables/table';
import type { Dimensions } from './suspects';

/** How many rows show which columns describe a platform. */
const SAMPLE_SIZE = 30;

/** The rows that have a name and no word of a total: where they stand, and what they fill in. */
export class PlainRows {
  readonly #sample: Row[];
  readonly #first: number;
  readonly #last: number;

  constructor(
    private readonly layout: Layout,
    private readonly columns: Dimensions,
    private readonly others: ReadonlySet<Row>,
  ) {
    const rows = layout.body.filter((row) => !others.has(row));
    this.#sample = rows.slice(0, SAMPLE_SIZE);
    this.#first = layout.body.indexOf(rows[0]);
    this.#last = layout.body.lastIndexOf(rows[rows.length - 1]);
  }

  /** Whether an index of the body is before all plain rows. */
  isAbove(at: number): boolean {
    return at < this.#first;
  }

  isOutside(at: number): boolean {
    return this.#sample.length > 0 && (at < this.#first || at > this.#last);
  }

  /** Whether the row before or after an index is not plain. */
  hasOtherBeside(at: number): boolean {
    return [at - 1, at + 1].some((next) => this.others.has(this.layout.body[next]));
  }

  /** A platform has a status, a type and the like, which a total has not. */
  isBare(row: Row): boolean {
    return (this.blankShare(row) ?? 0) > 1 / 2;
  }

  /** Of the columns in which every plain row has words or a bid, the share that a row leaves blank. */
  blankShare(row: Row): number | undefined {
    const { platform, bid, currency, periods } = this.columns;
    const peers = this.#sample.filter((peer) => peer !== row);
    const descriptive = this.layout.headings.filter(
      (heading) =>
        ![...platform, currency, ...periods].includes(heading) &&
        peers
          .map((peer) => cellAt(peer, heading.index))
          .every((cell) => !isUnstated(cell) && (heading === bid || !isNumber(cell))),
    );
    if (peers.length === 0 || descriptive.length === 0) return undefined;
    const blank = descriptive.filter(({ index }) => isUnstated(cellAt(row, index)));
    return blank.length / descriptive.length;
  }
}
