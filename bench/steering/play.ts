/** Runs a policy on a market, a day at a time. */
import type { Estimate, Forecast, Outcome, SteerRequest } from '../../src/solver';
import { sumOf } from '../../src/solver/steering/arithmetic';
import { logBetween, pareto, seeded, type Rng } from '../random';
import { dateAt, type Market } from './market';

/** Gives a setting for each platform, in the problem's order. */
export type Policy = (request: SteerRequest) => {
  settings: readonly number[];
  forecast?: Forecast;
};

export interface Result {
  /** The expected value earned over the best plan's, less what a broken constraint bought. */
  readonly share: number;
  /** Over the budget, and over the target. */
  readonly spent: number;
  readonly roas: number | undefined;
  /** The share of days on which the forecast's interval held. */
  readonly costCovered: number;
  readonly valueCovered: number;
}

export function play(market: Market, policy: Policy): Result {
  const { design, problem, opening, best } = market;
  const trade = traderOf(market);
  const outcomes = Array.from({ length: design.historyDays }, (_, day) =>
    trade(day, opening),
  ).flat();
  let [cost, value, costCovered, valueCovered] = [0, 0, 0, 0];
  for (let day = design.historyDays; day < design.historyDays + design.steeredDays; day++) {
    const { settings, forecast } = policy({ problem, date: dateAt(day), outcomes });
    const traded = trade(day, settings);
    outcomes.push(...traded);
    cost += sumOf(traded, (outcome) => outcome.cost);
    value += sumOf(traded, (outcome) => outcome.earned);
    if (
      forecast &&
      holds(
        forecast.cost,
        sumOf(traded, (outcome) => outcome.cost),
      )
    )
      costCovered++;
    if (
      forecast &&
      holds(
        forecast.value,
        sumOf(traded, (outcome) => outcome.value),
      )
    )
      valueCovered++;
  }

  const { dailyBudget, targetRoas } = problem;
  const budget = dailyBudget * design.steeredDays;
  const pastTarget = targetRoas ? (targetRoas * cost - value) / (targetRoas - best.margin) : 0;
  return {
    share: (value - best.margin * Math.max(0, cost - budget, pastTarget)) / best.value,
    spent: cost / budget,
    roas: targetRoas && value / cost / targetRoas,
    costCovered: costCovered / design.steeredDays,
    valueCovered: valueCovered / design.steeredDays,
  };
}

export function holds({ low, high }: Estimate, actual: number): boolean {
  return low <= actual && actual <= high;
}

/** Trades a day. Value comes in orders of heavy-tailed size, and `earned` is its expectation. */
export function traderOf({
  design,
  seed,
  problem,
  opening,
  expected,
}: Market): (day: number, settings: readonly number[]) => (Outcome & { earned: number })[] {
  const rng = seeded(-seed);
  const orderValues = opening.map(
    (setting, platform) => expected(platform, 0, setting).value / design.conversions,
  );
  return (day, settings) => {
    const [everyTraffic, everyMood] = [luck(rng, 1.12), luck(rng, 1.35)];
    return settings.map((setting, platform) => {
      const { cost, value } = expected(platform, day, setting);
      const traffic = everyTraffic * luck(rng, 1.2);
      const earned = value * traffic;
      const orders = ordersOf(rng, (earned * everyMood) / orderValues[platform]);
      return {
        platformId: problem.platforms[platform].id,
        date: dateAt(day),
        setting,
        cost: cost * traffic,
        value: orders * orderValues[platform],
        earned,
      };
    });
  };
}

/** A factor from about 1 / `most` to `most`, with a mean of 1. */
function luck(rng: Rng, most: number): number {
  return (logBetween(rng, 1 / most, most) * 2 * Math.log(most)) / (most - 1 / most);
}

/** The total of a Poisson number of orders, whose sizes have a Pareto tail and a mean of 1. */
function ordersOf(rng: Rng, count: number): number {
  let total = 0;
  for (let time = -Math.log(1 - rng()); time < count; time -= Math.log(1 - rng()))
    total += 0.6 * pareto(rng, 2.5);
  return total;
}
