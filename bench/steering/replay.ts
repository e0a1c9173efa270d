/** Forecasts real days from the days before them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { steer, type Estimate, type Outcome } from '../../src/solver';
import { sumOf } from '../../src/solver/steering/arithmetic';
import type { Section } from '../section';
import { mean } from '../statistics';
import { holds } from './play';
import { percent } from './shares';

/** The trailing mean's window, and the fewest days that a forecast is made from. */
const TRAILING_DAYS = 7;

/** One campaign's cost or value on one day. */
interface Trial {
  readonly actual: number;
  readonly estimate: Estimate;
  readonly trailing: number;
}

export interface Accuracy {
  /** The share of days on which the interval held. */
  readonly covered: number;
  /** The sum of the absolute errors over that of the actual figures. */
  readonly error: number;
  readonly trailingError: number;
}

/**
 * `folder` holds CSV files of date, campaign_name, cost, ctv and perhaps
 * campaign_budget_total_amount.
 */
export function steeringReplay(folder: string): Section {
  const files = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  const rows = files.sort().map((name) => {
    const { days, cost, value } = replay(join(folder, name));
    const cells = [cost, value].flatMap(({ covered, error, trailingError }) => [
      percent(covered),
      `${percent(error)} (${percent(trailingError)})`,
    ]);
    return [name.replace(/\.csv$/, ''), String(days), ...cells];
  });
  return {
    title: "Steering's forecasts of real days",
    method:
      "Each campaign's day is forecast from the days before it, at the budget really used, or at its recent spend where none is given. " +
      `Percent of days within the 80% interval; and absolute error over the total, with a ${TRAILING_DAYS}-day mean's in brackets. ` +
      'The data are from sony/ABA (arXiv:2502.02920, CC BY-NC 4.0), and are not part of the project.',
    table: [
      ['Account', 'Campaign days', 'Cost held', 'Cost error', 'Value held', 'Value error'],
      ...rows,
    ],
  };
}

export function replay(path: string): { days: number; cost: Accuracy; value: Accuracy } {
  const all = outcomesIn(path);
  const trials = { cost: [] as Trial[], value: [] as Trial[] };
  for (const date of new Set(all.map((outcome) => outcome.date))) {
    const before = (id: string): Outcome[] =>
      all.filter((outcome) => outcome.platformId === id && outcome.date < date);
    const today = all.filter(
      (outcome) => outcome.date === date && before(outcome.platformId).length >= TRAILING_DAYS,
    );
    if (today.length === 0) continue;
    const platforms = today.map(({ platformId, setting }) => ({
      id: platformId,
      control: 'budget' as const,
      currentSetting: setting,
      maxChange: 0,
    }));
    // With no change allowed, the budget does not matter.
    const { settings } = steer({
      problem: { platforms, dailyBudget: 1 },
      date,
      outcomes: platforms.flatMap(({ id }) => before(id)),
    });
    today.forEach((outcome, index) => {
      const recent = before(outcome.platformId).slice(-TRAILING_DAYS);
      for (const figure of ['cost', 'value'] as const) {
        trials[figure].push({
          actual: outcome[figure],
          estimate: settings[index][figure],
          trailing: mean(recent.map((day) => day[figure])),
        });
      }
    });
  }
  return {
    days: trials.cost.length,
    cost: accuracyOf(trials.cost),
    value: accuracyOf(trials.value),
  };
}

function outcomesIn(path: string): Outcome[] {
  const rows = parse<Record<string, string>>(readFileSync(path), { columns: true });
  const outcomes = rows.map(
    ({ campaign_name, date, campaign_budget_total_amount: budget, cost, ctv }) => ({
      platformId: campaign_name,
      date,
      setting: budget ? Number(budget) : undefined,
      cost: Number(cost),
      value: Number(ctv),
    }),
  );
  return outcomes.sort((a, b) => a.date.localeCompare(b.date));
}

function accuracyOf(trials: readonly Trial[]): Accuracy {
  const errorOf = (forecast: (trial: Trial) => number): number =>
    sumOf(trials, (trial) => Math.abs(forecast(trial) - trial.actual)) /
    sumOf(trials, ({ actual }) => actual);
  return {
    covered: mean(trials.map(({ estimate, actual }) => (holds(estimate, actual) ? 1 : 0))),
    error: errorOf(({ estimate }) => estimate.mean),
    trailingError: errorOf(({ trailing }) => trailing),
  };
}
