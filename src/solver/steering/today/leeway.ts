/** The settings that a platform may be given today. */
import { clamp } from '../../plan/clamp';
import { meanOf } from '../arithmetic';
import { meanDayAt, type Model } from '../model/account';
import { HISTORY, MOVES } from '../tuning';
import { MAX_AMOUNT } from '../validate';

const DEFAULT_MAX_CHANGE = 0.2;

/** Why a setting stays as it is. */
export type Hold = 'new' | 'idle' | 'silent' | 'tracking' | 'waiting';

export interface Leeway {
  readonly model: Model;
  readonly hold: Hold | undefined;
  /** The allowed settings that spend least and most. */
  readonly cheapest: number;
  readonly dearest: number;
  /** The cheapest that leaves enough spend to learn from. */
  readonly learnable: number;
  /** A limit of the platform's that is not kept today, since another comes first. */
  readonly unkept: 'max_change' | 'hold_days' | 'min_spend' | 'max_spend' | undefined;
}

/** Of limits that conflict, those on the setting come first, then those on change, then those on spend. */
export function leewayOf(model: Model, today: number): Leeway {
  const { history, cost } = model;
  const {
    control,
    minSetting = 0,
    maxSetting = MAX_AMOUNT,
    maxChange = DEFAULT_MAX_CHANGE,
    minSpend = 0,
    maxSpend = Infinity,
  } = history.platform;
  const { start } = cost;
  const hold = holdOf(model, today);
  const spend = cost.at(start);
  const isFixed = hold === 'waiting' || hold === 'new' || hold === 'idle';
  const change = isFixed ? 0 : maxChange;
  const [low, high] = [1 - change, 1 + change].map((factor) =>
    clamp(start * factor, Math.max(minSetting, 1 / MAX_AMOUNT), maxSetting),
  );
  const allowed = (setting: number): number => clamp(setting, low, high);
  const costing = (amount: number): number =>
    allowed(amount === spend ? start : cost.settingFor(amount));

  // A suspect platform moves only as far as its spend limits need.
  const factor = hold ? 1 : MOVES.mostCostFactor;
  const withinLimits = (amount: number): number =>
    costing(clamp(amount, minSpend, Math.max(maxSpend, 1 / MAX_AMOUNT)));
  const floor = MOVES.learningFloor * (meanOf(history.usable, (day) => day.cost) ?? 0);
  const capped = (setting: number): number =>
    cost.ceiling === undefined ? setting : Math.min(setting, allowed(start));
  const cheapest = capped(withinLimits(spend / factor));
  const dearest = capped(withinLimits(spend * factor));
  const learnable = capped(withinLimits(clamp(floor, spend / factor, spend)));

  let unkept: Leeway['unkept'];
  if (meanDayAt(model, dearest).cost < minSpend * (1 - ROUNDING)) unkept = 'min_spend';
  if (meanDayAt(model, cheapest).cost > maxSpend * (1 + ROUNDING)) unkept = 'max_spend';
  if (Math.abs(allowed(start) / start - 1) > maxChange) unkept = 'max_change';
  else if (hold === 'waiting' && allowed(start) !== start) unkept = 'hold_days';
  void control;
  return { model, hold, cheapest, dearest, learnable, unkept };
}
const ROUNDING = 1e-9;

function holdOf({ history, hasSpent }: Model, today: number): Hold | undefined {
  const { platform, previous, changed, days, usable, untracked, isIdle } = history;
  if (isIdle) return 'idle';
  if (previous === undefined || (!hasSpent && platform.control !== 'budget')) return 'new';
  if (changed !== undefined && today - changed < (platform.holdDays ?? 1)) return 'waiting';
  if (untracked.has(usable[usable.length - 1])) return 'tracking';
  if (today - (days.at(-1)?.day ?? today) > HISTORY.recentDays) return 'silent';
  return undefined;
}
