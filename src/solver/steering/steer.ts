import { clamp } from '../plan/clamp';
import { dateOf, dayOf, periodOf } from './calendar';
import type { Outcome, SteerRequest } from './request';
import type { Estimate, SteerResponse } from './response';
import { finish, type Steps } from './steps';
import { validateRequest } from './validate';

/** One day's settings, from the days before it. Throws a `SolverError` for bad input. */
export function steer(request: SteerRequest): SteerResponse {
  return finish(steerInSteps(request));
}

/**
 * `steer`, in steps. `retired` are valid outcomes of platforms that have left the problem: they
 * only count toward the budget and the target.
 */
export function* steerInSteps(
  request: SteerRequest,
  retired: readonly Outcome[] = [],
): Steps<SteerResponse> {
  const grouped = yield* validateRequest(request);
  const { platforms, dailyBudget } = request.problem;
  const { start, today, end } = periodOf(request);
  const paced = [...request.outcomes, ...retired].filter(({ date }) => dayOf(date) >= start);
  const total = <T>(list: readonly T[], of: (item: T) => number): number =>
    list.reduce((sum, item) => sum + of(item), 0);
  const around = (mean: number): Estimate => ({ low: mean / 2, mean, high: mean * 1.5 });
  const recent = platforms.map(({ id, currentSetting }) => {
    const days = [...(grouped.get(id) ?? [])]
      .sort(([a], [b]) => a - b)
      .slice(-7)
      .map(([, outcome]) => outcome);
    const [cost, value] = [
      total(days, (o) => o.cost) / (days.length || 1),
      total(days, (o) => o.value) / (days.length || 1),
    ];
    return { cost, value, previous: currentSetting ?? (days.at(-1)?.setting || cost || 1) };
  });
  const wanted = dailyBudget === undefined ? 1 : dailyBudget / (total(recent, (r) => r.cost) || 1);
  const settings = platforms.map(
    ({ id, control, maxChange = 0.2, minSetting = 0, maxSetting = Infinity }, index) => {
      const { cost, value, previous } = recent[index];
      const factor = clamp(
        control === 'target-roas' ? 1 / wanted : wanted,
        1 - maxChange,
        1 + maxChange,
      );
      return {
        platformId: id,
        setting: clamp(previous * factor, minSetting, maxSetting),
        previousSetting: previous,
        cost: around(cost * factor),
        value: around(value * Math.sqrt(factor)),
        marginalReturn: around(value / (cost || 1) / 2),
        reason: 'Scaled with the others, to keep to the budget.',
      };
    },
  );
  return {
    settings,
    forecast: {
      cost: around(total(settings, (s) => s.cost.mean)),
      value: around(total(settings, (s) => s.value.mean)),
    },
    pacing: {
      startDate: dateOf(start),
      endDate: dateOf(end),
      daysElapsed: today - start,
      daysLeft: end - today + 1,
      cost: total(paced, (o) => o.cost),
      value: total(paced, (o) => o.value),
      ...(dailyBudget !== undefined && {
        budgetToDate: dailyBudget * (today - start),
        totalBudget: dailyBudget * (end - start + 1),
        budgetToday: dailyBudget,
      }),
      binding: dailyBudget === undefined ? 'none' : 'budget',
    },
    warnings: [],
  };
}
