/** From a session's days to the request that a call without a session would have had to send. */
import type { Control, Outcome, SteerPlatform, SteerRequest } from '../../solver';
import type { Steps } from '../../solver/steering/steps';
import type { Ledger } from './ledger';

export interface History {
  readonly request: SteerRequest;
  /** Of platforms that have left the problem, or that ran under another control. */
  readonly retired: readonly Outcome[];
}

/** What the days so far say of one platform, under one control. */
interface Standing {
  readonly control: Control;
  /** The latest setting that was given or reported. */
  readonly inForce?: number;
  /** That of the latest outcome. */
  readonly ranAt?: number;
}

/** The history before the call's date. The call's own outcomes are already in the ledger. */
export function* historyOf(ledger: Ledger, { problem, date }: SteerRequest): Steps<History> {
  const before = ledger.dates.filter((earlier) => earlier < date);
  const controls = new Map(problem.platforms.map(({ id, control }) => [id, control]));
  const outcomes: Outcome[] = [];
  const retired: Outcome[] = [];
  const standings = yield* readDays(ledger, before, (outcome, control) => {
    (controls.get(outcome.platformId) === control ? outcomes : retired).push(outcome);
  });
  const platforms = problem.platforms.map((platform) => {
    return withCurrentSetting(platform, standings.get(platform.id));
  });
  return { request: { problem: { ...problem, platforms }, date, outcomes }, retired };
}

/** All outcomes, in order of date. */
export function* outcomesOf(ledger: Ledger): Steps<Outcome[]> {
  const outcomes: Outcome[] = [];
  yield* readDays(ledger, ledger.dates, (outcome) => outcomes.push(outcome));
  return outcomes;
}

/**
 * Passes on each outcome with the setting that it ran at, if that is known: a setting stays in force
 * until another is given or reported. Returns where that leaves each platform.
 */
function* readDays(
  ledger: Ledger,
  dates: readonly string[],
  take: (outcome: Outcome, control: Control) => void,
): Steps<Map<string, Standing>> {
  const standings = new Map<string, Standing>();
  for (const date of dates) {
    for (const { platformId, control, given, outcome } of ledger.on(date)) {
      const latest = standings.get(platformId);
      const earlier = latest?.control === control ? latest : undefined;
      const inForce = outcome?.setting ?? given ?? earlier?.inForce;
      standings.set(platformId, { control, inForce, ranAt: outcome ? inForce : earlier?.ranAt });
      if (!outcome) continue;
      const { cost, value, unusual } = outcome;
      take({ platformId, date, setting: inForce, cost, value, unusual }, control);
    }
    yield;
  }
  return standings;
}

/** The outcomes do not show a setting that was given after the last of them. */
function withCurrentSetting(platform: SteerPlatform, standing?: Standing): SteerPlatform {
  if (standing?.control !== platform.control || standing.inForce === standing.ranAt)
    return platform;
  // A setting of 0 is a pause, which no change can be measured from.
  return {
    ...platform,
    currentSetting: platform.currentSetting ?? (standing.inForce || undefined),
  };
}
