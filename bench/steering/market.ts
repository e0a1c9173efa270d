/** A simulated account: platforms whose demand and efficiency move from day to day. */
import type { SteerProblem } from '../../src/solver';
import { Envelope } from '../../src/solver/plan/envelope';
import type { Outcome as Point } from '../../src/solver/plan/limits';
import { makePlan, type Plan } from '../../src/solver/plan/planner';
import { dateOf, dayOf } from '../../src/solver/steering/calendar';
import { logBetween, seeded, type Rng } from '../random';
import type { Curve, Family } from './curves';

const FIRST_DAY = dayOf('2025-03-01');
const GRID_POINTS = 60;

export interface Design {
  readonly family: Family;
  readonly platforms: number;
  readonly historyDays: number;
  readonly steeredDays: number;
  /** Conversions on a platform's mean day at the start. Fewer are noisier. */
  readonly conversions: number;
  /** With a target the budget is loose. */
  readonly hasTarget?: boolean;
  /** The factor on demand in two weeks of the run. */
  readonly peak?: number;
}

export interface Market {
  readonly design: Design;
  readonly seed: number;
  readonly problem: SteerProblem & { readonly dailyBudget: number };
  /** The settings of the history. They spend about the best plan's total, unevenly. */
  readonly opening: readonly number[];
  /** A platform's expected day. Days count from the first of the history. */
  readonly expected: (platform: number, day: number, setting: number) => Point;
  /** The plan of one who knows every curve on every steered day, and moves at will. */
  readonly best: Plan;
}

export function dateAt(day: number): string {
  return dateOf(FIRST_DAY + day);
}

export function marketOf(design: Design, seed: number): Market {
  const { historyDays, steeredDays, hasTarget, peak = 1 } = design;
  const rng = seeded(seed);
  const curves = Array.from({ length: design.platforms }, () => design.family(rng));
  const days = historyDays + steeredDays;
  const moves = curves.map(() => ({
    demand: wander(rng, days),
    efficiency: wander(rng, days),
    weekend: logBetween(rng, 0.7, 1.1),
  }));
  const expected: Market['expected'] = (platform, day, setting) => {
    const { demand, efficiency, weekend } = moves[platform];
    const season = Math.abs(day - historyDays - steeredDays / 3) < 7 ? peak : 1;
    const { cost, value } = curves[platform].at(
      setting,
      demand[day] * season * (day % 7 < 2 ? weekend : 1),
    );
    return { cost, value: value * efficiency[day] };
  };

  // The account is sized so that the last unit of cost is worth about two of value.
  const grids = curves.map((curve) =>
    gridOf(curve).map((setting) => ({ setting, ...curve.at(setting, 1) })),
  );
  const wise = grids.map((grid) => bestOf(grid, ({ cost, value }) => value - 2 * cost));
  const [cost, value] = [
    wise.reduce((sum, day) => sum + day.cost, 0),
    wise.reduce((sum, day) => sum + day.value, 0),
  ];
  const wishes = wise.map(
    (day) => (day.cost + cost / curves.length / 8) * logBetween(rng, 0.35, 2.8),
  );
  const scale = cost / wishes.reduce((sum, wish) => sum + wish);
  const opening = grids.map(
    (grid, platform) =>
      bestOf(grid, (day) => -Math.abs(day.cost - scale * wishes[platform])).setting,
  );

  const problem = {
    platforms: curves.map(({ control, minSetting, maxSetting }, index) => ({
      id: `platform ${index}`,
      control,
      minSetting,
      maxSetting,
    })),
    dailyBudget: hasTarget ? 3 * cost : cost,
    targetRoas: hasTarget ? value / cost : undefined,
    startDate: dateAt(historyDays),
    endDate: dateAt(days - 1),
  };
  const envelopes = curves.flatMap((curve, platform) =>
    Array.from({ length: steeredDays }, (_, day) =>
      Envelope.of([
        { cost: 0, value: 0 },
        ...gridOf(curve).map((setting) => expected(platform, historyDays + day, setting)),
      ]),
    ),
  );
  const best = makePlan(envelopes, {
    budget: problem.dailyBudget * steeredDays,
    roas: problem.targetRoas ?? 0,
  }) as Plan;
  return { design, seed, problem, opening, expected, best };
}

/** In order of cost. */
function gridOf({ control, minSetting, maxSetting }: Curve): number[] {
  const grid = Array.from(
    { length: GRID_POINTS },
    (_, step) => minSetting * (maxSetting / minSetting) ** (step / (GRID_POINTS - 1)),
  );
  return control === 'target-roas' ? grid.reverse() : grid;
}

function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

/** A factor for each day: small steps, a jump about every two months, and a pull back toward 1. */
function wander(rng: Rng, days: number): number[] {
  let factor = 1;
  return Array.from({ length: days }, () => {
    const step = rng() < 1 / 60 ? 1.5 : 1.025;
    return (factor = factor ** 0.99 * logBetween(rng, 1 / step, step));
  });
}
