/** The words for a plan's parts that its tables and sentences share. */
import type { LevelShare, Problem, Status } from '../../protocol/equibid/v1/solver';
import { formatAmount, formatBid, formatPercent } from '../numbers';
import { returnMeasure } from '../return-measure';

export function statusName({ status }: { status: Status }): string {
  return status.replace('STATUS_', '');
}

export function theBudget({ budget = 0 }: Problem): string {
  return `budget of ${formatAmount(budget)}`;
}

export function theTarget(problem: Problem): string {
  const { title, target } = returnMeasure(problem);
  return `${title} target of ${target}`;
}

export function describeMix(mix: readonly LevelShare[]): string {
  if (mix.length === 1) return describeLevel(mix[0]);
  return mix.map((part) => `${describeLevel(part)} (${formatPercent(part.share)})`).join(', ');
}

export function describeLevel({ level, bid }: Pick<LevelShare, 'level' | 'bid'>): string {
  if (level === 0) return 'no bid';
  return bid === undefined ? `level ${level}` : formatBid(bid);
}
