/** What the page's charts draw. */
import type {
  Allocation,
  Landscape,
  Measurement,
  Platform,
  Problem,
  Progress,
  Solution,
} from '../../../protocol/equibid/v1/solver';
import { printable } from '../../../protocol/text';
import { counted, formatCount } from '../../numbers';
import { describeLevel, describeMix } from '../columns';

/** The parts of a session that the page shows. */
export interface Reported {
  readonly problem: Problem;
  readonly solution: Solution;
  readonly landscapes: readonly Landscape[];
  readonly history: readonly Progress[];
}

export type Point = [cost: number, value: number, bid: string];

export interface PlatformData {
  readonly name: string;
  readonly caption: string;
  readonly measured: Point[];
  /** Absent without a plan. */
  readonly chosen?: Point;
}

export interface PageData {
  /** In the order of the table's rows. */
  readonly platforms: PlatformData[];
  readonly history: Progress[];
}

/** More points than this cannot be told apart in one chart, or make the file slow to open. */
const MOST_POINTS_A_CHART = 400;
const MOST_POINTS_A_PAGE = 200_000;

/** The platform that spends the most comes first. */
export function bySpend({ allocations }: Solution): Allocation[] {
  return allocations.toSorted((a, b) => b.cost - a.cost || b.value - a.value);
}

export function pageData({ problem, solution, landscapes, history }: Reported): PageData {
  const measured = new Map(landscapes.map((each) => [each.platformId, each.measurements]));
  const plan = new Map(bySpend(solution).map((each, rank) => [each.platformId, { each, rank }]));
  const rankOf = ({ id }: Platform): number => plan.get(id)?.rank ?? 0;
  const most = Math.min(MOST_POINTS_A_CHART, MOST_POINTS_A_PAGE / problem.platforms.length);
  return {
    platforms: problem.platforms
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map((platform) =>
        platformData(platform, measured.get(platform.id) ?? [], plan.get(platform.id)?.each, most),
      ),
    history: thin(history, MOST_POINTS_A_CHART),
  };
}

function platformData(
  { id, levels, bids }: Platform,
  measurements: readonly Measurement[],
  allocation: Allocation | undefined,
  most: number,
): PlatformData {
  const used = new Set(allocation?.mix.map(({ level }) => level));
  const shown = thin(measurements, most, ({ level }) => used.has(level));
  const measured = [{ level: 0, cost: 0, value: 0 }, ...shown].map(
    ({ level, cost, value }): Point => [
      cost,
      value,
      describeLevel({ level, bid: bids[level - 1] }),
    ],
  );
  const thinned = shown.length < measurements.length ? `, ${formatCount(shown.length)} drawn` : '';
  return {
    name: printable(id),
    caption: `${formatCount(measurements.length)} of ${counted(levels, 'level')} measured${thinned}`,
    measured,
    chosen: allocation && [allocation.cost, allocation.value, describeMix(allocation.mix)],
  };
}

/** About `most` items, evenly spread, with the first, the last and those that must stay. */
function thin<Item>(items: readonly Item[], most: number, stays?: (item: Item) => boolean): Item[] {
  const stride = Math.ceil(items.length / most);
  return items.filter(
    (item, index) => index % stride === 0 || index === items.length - 1 || stays?.(item),
  );
}
