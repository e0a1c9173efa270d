/**
 * The stored form of a steering session, all JSON. The journal holds the days, and a later one
 * replaces an earlier. The options hold the latest call's problem and date, and the solution its
 * reply. Stored sessions outlive releases, so a change here needs a schema migration.
 */
import type { Control, SteerProblem, SteerResponse } from '../../solver';
import type { Steps } from '../../solver/steering/steps';
import type { StoredSession } from '../../store/store';
import { Ledger, type PlatformDay } from './ledger';

/** The most days in one journal entry, which is encoded and decoded without a pause. */
const ENTRY_DAYS = 1_000;

/** A call and its reply. */
export interface Exchange {
  readonly problem: SteerProblem;
  readonly date: string;
  readonly response: SteerResponse;
}

/** What one call did to a ledger. */
export interface Change {
  /** Whole dates. */
  readonly forgotten: readonly string[];
  readonly days: readonly PlatformDay[];
}

type StoredOutcome = [setting: number | null, cost: number, value: number, unusual: boolean];

type StoredDay = [
  platformId: string,
  date: string,
  control: Control,
  given: number | null,
  outcome: StoredOutcome | null,
];

interface StoredEntry {
  forgotten?: readonly string[];
  days?: StoredDay[];
}

export function encodeExchange({ problem, date, response }: Exchange): {
  options: string;
  solution: string;
} {
  return { options: JSON.stringify({ problem, date }), solution: JSON.stringify(response) };
}

export function decodeExchange({ options, solution }: StoredSession): Exchange {
  const call = JSON.parse(options) as Omit<Exchange, 'response'>;
  return { ...call, response: JSON.parse(solution as string) as SteerResponse };
}

export function* encodeChange({ forgotten, days }: Change): Steps<string[]> {
  const encode = (entry: StoredEntry): string => JSON.stringify(entry);
  const entries = forgotten.length > 0 ? [encode({ forgotten })] : [];
  for (let from = 0; from < days.length; from += ENTRY_DAYS) {
    entries.push(encode({ days: days.slice(from, from + ENTRY_DAYS).map(storedDay) }));
    yield;
  }
  return entries;
}

/** `written` counts the journal's days, with those that no longer stand. */
export function* decodeJournal(
  entries: readonly string[],
): Steps<{ ledger: Ledger; written: number }> {
  const ledger = new Ledger();
  let written = 0;
  for (const entry of entries) {
    const { forgotten = [], days = [] } = JSON.parse(entry) as StoredEntry;
    for (const date of forgotten) ledger.forget(date);
    for (const day of days) ledger.put(readDay(day));
    written += days.length;
    yield;
  }
  return { ledger, written };
}

/** Whether the two are stored alike. */
export function isSameDay(a: PlatformDay, b: PlatformDay): boolean {
  return JSON.stringify(storedDay(a)) === JSON.stringify(storedDay(b));
}

function storedDay({ platformId, date, control, given, outcome }: PlatformDay): StoredDay {
  const stored: StoredOutcome | undefined = outcome && [
    outcome.setting ?? null,
    outcome.cost,
    outcome.value,
    outcome.unusual ?? false,
  ];
  return [platformId, date, control, given ?? null, stored ?? null];
}

function readDay([platformId, date, control, given, stored]: StoredDay): PlatformDay {
  const outcome = stored ? readOutcome(stored) : undefined;
  return { platformId, date, control, given: given ?? undefined, outcome };
}

function readOutcome([setting, cost, value, unusual]: StoredOutcome): PlatformDay['outcome'] {
  return { setting: setting ?? undefined, cost, value, unusual };
}
