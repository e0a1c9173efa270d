/** Small requests of `Steer`, in the protocol's form. */
import { dateOf, dayOf } from '../../../src/solver/steering/calendar';

/** The date so many days after 1 March 2026. */
export const day = (count: number) => dateOf(dayOf('2026-03-01') + count);

export const platform = (id: string, fields = {}) => ({ id, control: 'CONTROL_BUDGET', ...fields });

export const problemOf = (ids: Iterable<string>) => ({
  platforms: [...ids].map((id) => platform(id)),
  dailyBudget: 300,
});

/** Figures that differ from platform to platform and from day to day. */
export function outcome(platformId: string, count: number, fields = {}) {
  const cost = 80 + ((7 * count + platformId.charCodeAt(0)) % 11);
  return { platformId, date: day(count), cost, value: 2 * cost + (count % 5), ...fields };
}

/** Each platform's outcomes on the days from `from` up to `to`, in order of date, at a setting of 90. */
export function history(ids: Iterable<string>, to: number, from = 0) {
  return Array.from({ length: to - from }, (_, index) =>
    [...ids].map((id) => outcome(id, from + index, { setting: 90 })),
  ).flat();
}
