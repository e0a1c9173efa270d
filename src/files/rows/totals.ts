/** Tells totals from platforms, by a row's words, its arithmetic and its empty cells. */
import { groupBy } from '../../../clients/typescript/landscapes/groups';
import { isNumber } from '../figures/numerals';
import type { Layout } from '../tables/layout';
import { cellAt, isUnstated, type Row, type TableOptions } from '../tables/table';
import { isNameless, nameOf } from './names';
import { Rollups } from './rollups';
import { Sums } from './sums';
import { findSuspects, hasBid, type Dimensions, type Suspect } from './suspects';
import { saysAll, saysAverage, subjectOf } from './total-labels';

/** How many rows show which columns describe a platform. */
const PEERS = 30;

/** The totals, and the rows that look like totals but are kept, each in the table's order. */
export function findTotals(
  layout: Layout,
  columns: Dimensions,
  options: TableOptions,
): { totals: Row[]; doubts: Row[] } {
  const suspects = findSuspects(layout, columns);
  const found = { totals: [] as Row[], doubts: [] as Row[] };
  if (suspects.length === 0) return found;
  const sums = new Sums(
    layout.body,
    suspects.map(({ row }) => row),
    columns,
    options,
  );
  const judge = new Judge(layout, columns, suspects, sums);
  // A total costs no less than its parts, so they are settled by the time that it is judged.
  const inOrder = suspects
    .map((suspect) => ({ suspect, cost: sums.costOf(suspect.row), isWeak: isWeak(suspect) }))
    .sort((a, b) => a.cost - b.cost || Number(b.isWeak) - Number(a.isWeak));
  for (const { suspect } of inOrder) {
    const { row, sign } = suspect;
    if (judge.isTotal(suspect)) {
      found.totals.push(row);
      continue;
    }
    if (sign === 'likely' || (sign !== 'open' && sums.isSumOfAll(row, 2))) found.doubts.push(row);
    sums.admit(row);
  }
  for (const rows of Object.values(found)) rows.sort((a, b) => a.line - b.line);
  return found;
}

function isWeak({ sign }: Suspect): boolean {
  return sign === 'outermost' || sign === 'open';
}

class Judge {
  readonly #rollups: Rollups;
  readonly #byName: Map<string, Row[]>;
  /** The rows that have a total's words, or no name. */
  readonly #worded: Set<Row>;
  /** The first few of the other rows, and the index of their first and their last. */
  readonly #peers: Row[];
  readonly #span: [number, number];

  constructor(
    private readonly layout: Layout,
    private readonly columns: Dimensions,
    suspects: readonly Suspect[],
    private readonly sums: Sums,
  ) {
    const { body } = layout;
    const worded = suspects.filter((suspect) => !isWeak(suspect)).map(({ row }) => row);
    const names = new Set(worded.map((row) => nameOf(row, columns.platform)));
    this.#byName = groupBy(
      body.filter((row) => names.has(nameOf(row, columns.platform))),
      (row) => nameOf(row, columns.platform),
    );
    this.#rollups = new Rollups(body, columns);
    this.#worded = new Set(worded);
    const plain = body.filter((row) => !this.#worded.has(row));
    this.#peers = plain.slice(0, PEERS);
    this.#span = [body.indexOf(plain[0]), body.lastIndexOf(plain[plain.length - 1])];
  }

  isTotal(suspect: Suspect): boolean {
    const { row, at, sign } = suspect;
    const { columns, sums } = this;
    switch (sign) {
      case 'marked':
        return true;
      case 'nameless':
        return this.#isSummary(suspect);
      case 'sure':
      case 'likely':
      case 'possible':
        return this.#isLadder(row) ? this.#isOneOfTotals(suspect) : this.#livesUpToName(suspect);
      case 'open': {
        const parts = this.#rollups.partsOf(row);
        const saysSo = this.#rollups.openIn(row).some(({ index }) => saysAll(cellAt(row, index)));
        return saysSo ? parts.length > 0 : sums.isSumOf(row, parts, hasBid(row, columns) ? 2 : 1);
      }
      case 'flagged':
        return (
          sums.isSumOf(row, this.#namesakes(row)) ||
          sums.isSumOfAll(row, 2) ||
          sums.isSumOfRun(at, 2)
        );
      case 'outermost':
        return sums.isSumOfAll(row, 2) && (isNameless(row, columns.platform) || this.#isBare(row));
    }
  }

  /** For a row without a name. A filter can leave the summary larger than the rows shown. */
  #isSummary(suspect: Suspect): boolean {
    const { row, at } = suspect;
    if (subjectOf(row.cells.find((cell) => !isUnstated(cell)) ?? '') !== undefined) return true;
    if (hasBid(row, this.columns)) return this.sums.isSumOfAll(row, 2);
    const standsApart = at < this.#span[0] || (at > this.#span[1] && this.#isBare(row));
    return this.#addsUp(suspect, 1) || (standsApart && this.sums.coversAll(row));
  }

  /** For a name with a label. A real campaign has a status and the like, which a total has not. */
  #livesUpToName(suspect: Suspect): boolean {
    const { row, at, sign } = suspect;
    if (sign === 'sure') return true;
    const blanks = this.#blankShare(row);
    if (sign === 'likely') {
      if (this.#addsUp(suspect, 1)) return true;
      if (blanks !== undefined) return blanks > 0;
      const isAmongTotals = [at - 1, at + 1].some((next) =>
        this.#worded.has(this.layout.body[next]),
      );
      return this.#isAtEdge(at) && (isAmongTotals || this.sums.coversAll(row));
    }
    const parts = this.#rollups.partsOfSubject(row);
    if (parts.length > 0) {
      const isAverage = saysAverage(nameOf(row, this.columns.platform));
      if (isAverage || this.#isBare(row) || this.sums.isSumOf(row, parts)) return true;
    }
    if (blanks === 0) return false;
    // One of a campaign's days or segments may well be the sum of those before it.
    const addsUp =
      this.#namesakes(row).length > 1
        ? this.sums.isSumOf(row, this.#rollups.partsOf(row), 2)
        : this.#addsUp(suspect, 2);
    return addsUp || (this.#isAtEdge(at) && this.#isBare(row));
  }

  /** For a label that is on several rows. They may be a real platform's levels, whatever its name. */
  #isOneOfTotals(suspect: Suspect): boolean {
    const { row, sign } = suspect;
    if (/^sub-?total$/i.test(nameOf(row, this.columns.platform))) return true;
    if (hasBid(row, this.columns)) return false;
    if (sign !== 'possible') return this.#addsUp(suspect, 1);
    const isRepeat = (other: Row): boolean => this.sums.costOf(other) === this.sums.costOf(row);
    return this.sums.isSumOfAll(row, 2) && this.#namesakes(row).every(isRepeat);
  }

  /** Whether a row has a namesake that no segment or period tells it from. */
  #isLadder(row: Row): boolean {
    const { bid, segments, periods } = this.columns;
    if (bid) return hasBid(row, this.columns) && this.#namesakes(row).length > 1;
    const isAlike = (other: Row): boolean =>
      [...segments, ...periods].every(({ index }) => cellAt(other, index) === cellAt(row, index));
    return this.#namesakes(row).some((other) => other !== row && isAlike(other));
  }

  /** Whether a row is the sum of the table, or of `least` or more rows beside it or under it. */
  #addsUp({ row, at }: Suspect, least: number): boolean {
    const { sums } = this;
    return (
      (this.#isAtEdge(at) && sums.isSumOfAll(row, 1)) ||
      sums.isSumOfRun(at, least) ||
      sums.isSumOf(row, this.#rollups.partsOf(row), least)
    );
  }

  #namesakes(row: Row): Row[] {
    return this.#byName.get(nameOf(row, this.columns.platform)) ?? [];
  }

  #isAtEdge(at: number): boolean {
    return at < this.#span[0] || at > this.#span[1];
  }

  #isBare(row: Row): boolean {
    return (this.#blankShare(row) ?? 0) > 1 / 2;
  }

  /** Of the columns in which every other row has words or a bid, the share that this leaves blank. */
  #blankShare(row: Row): number | undefined {
    const { platform, bid, currency, periods } = this.columns;
    const peers = this.#peers.filter((peer) => peer !== row);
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
