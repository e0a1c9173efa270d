import type { Platform } from '../solve/platform';
import { toPlatform } from './connector';
import { asList, groupBy } from './groups';
import { toLadder } from './ladder';
import { isFromTable, type BidLandscape, type Landscape } from './landscape';
import { list, Notes, quote, refusal } from './messages';
import { chooseRival } from './rivals';
import { checkUnits, toOnePeriod } from './units';

export interface ToPlatformsOptions {
  /** The days that the budget covers. Default: the longest period among the landscapes. */
  readonly periodDays?: number;
  /**
   * Which to use where a platform has rival simulations: any parts of a `BidLandscape.simulation`,
   * such as `TARGET_CPA` or `CPC_BID/UNIFORM`. Of several, the earlier counts first.
   */
  readonly simulation?: string | readonly string[];
}

export interface PlatformsWithNotes {
  /** Ready for `solve`, in order of id. */
  platforms: Platform[];
  /** What each of `platforms` plays: its points are levels 1..n, over the budget's period. */
  landscapes: BidLandscape[];
  /** What was assumed, scaled or left out. Show them to whoever reads the plan. */
  notes: string[];
}

/**
 * Turns landscapes into platforms that one budget can be spread over. Pass all of a problem's
 * landscapes at once, so that their periods and units are reconciled.
 *
 * @throws EquibidError where currencies or kinds of value differ, or rivals are left undecided.
 */
export function toPlatforms(
  landscapes: readonly BidLandscape[],
  options: ToPlatformsOptions = {},
): PlatformsWithNotes {
  const notes = new Notes();
  const ladders = landscapes
    .filter(({ points }) => points.length > 0)
    .map((landscape) => ({ ...landscape, points: toLadder(landscape, notes) }));
  const byId = groupBy(ladders, ({ id }) => id);
  const empty = landscapes.filter(({ id }) => !byId.has(id)).map(({ id }) => quote(id));
  if (byId.size === 0) {
    throw refusal(`there is no landscape with points${empty.length > 0 ? `: ${list(empty)}` : ''}`);
  }
  for (const id of empty) notes.add('left out for want of an estimate', id);

  const chosen = [...byId.values()]
    .map((rivals) => chooseRival(rivals, asList(options.simulation), notes))
    .sort(inOrderOfId());
  checkUnits(chosen);
  checkSomeValue(chosen, notes);
  noteDoubts(chosen, notes);
  const scaled = toOnePeriod(chosen, options.periodDays, notes);
  return { platforms: scaled.map(toPlatform), landscapes: [...scaled], notes: notes.toArray() };
}

/** Puts "campaign 9" before "campaign 10", whatever the machine's locale. */
function inOrderOfId(): (a: Landscape, b: Landscape) => number {
  const collator = new Intl.Collator('en', { numeric: true });
  return (a, b) => collator.compare(a.id, b.id) || (a.id < b.id ? -1 : 1);
}

/** An account that does not track a metric reports it as zero, which would plan no bids at all. */
function checkSomeValue(landscapes: readonly Landscape[], notes: Notes): void {
  const worthless = landscapes.filter(({ points }) => points.every(({ value }) => value === 0));
  const ids = worthless.map(({ id }) => quote(id));
  if (worthless.length === landscapes.length && !worthless.some(isFromTable)) {
    throw refusal(
      `the value is 0 at every bid of ${list(ids)}. Choose another metric, such as conversions ` +
        'or clicks, with the value option',
    );
  }
  for (const id of ids) notes.add('the value is 0 at every bid', id);
}

function noteDoubts(landscapes: readonly Landscape[], notes: Notes): void {
  const ids = new Set(landscapes.map(({ id }) => id));
  for (const { id, partOf = [], notes: own = [] } of landscapes) {
    for (const note of own) notes.add(note, quote(id));
    for (const whole of partOf.filter((other) => ids.has(other))) {
      notes.add('traffic may be counted twice', `${quote(id)} is part of ${quote(whole)}`);
    }
  }
}
