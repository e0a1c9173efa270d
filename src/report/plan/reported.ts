/** What the reports of a solve are made from. */
import {
  type Allocation,
  type Landscape,
  type LevelShare,
  type Problem,
  type Solution,
  Status,
  type WhatIf,
} from '../../protocol/equibid/v1/solver';

export interface Reported {
  readonly problem: Problem;
  readonly solution: Solution;
  /** What the session knows of each platform, if it was read. */
  readonly landscapes?: readonly Landscape[];
  /** Each platform's whole ladder by id, if files gave it. */
  readonly curves?: ReadonlyMap<string, Curve>;
  /** How the input was read, such as the period that it covers. */
  readonly notes?: readonly string[];
}

export interface Curve {
  /** Level 1 first, and so in order of cost. */
  readonly points: readonly CurvePoint[];
  /** Its levels are amounts to spend, and not bids that can be split across auctions. */
  readonly isSpendCurve?: boolean;
}

export interface CurvePoint extends Requirements {
  readonly cost: number;
  readonly value: number;
}

/** What must be set along with a bid, or its traffic does not come. */
export type Requirements = Readonly<Pick<LevelShare, 'requiredBudget' | 'requiredBidCeiling'>>;

export function hasPlan({ allocations }: Solution): boolean {
  return allocations.length > 0;
}

/** A what-if without a plan has zeros for its figures. */
export function hasFigures({ status, cost, value }: WhatIf): boolean {
  const unplanned = status === Status.STATUS_STOPPED && cost === 0 && value === 0;
  return status !== Status.STATUS_INFEASIBLE && !unplanned;
}

export function byPlatform(allocations: readonly Allocation[] = []): Map<string, Allocation> {
  return new Map(allocations.map((allocation) => [allocation.platformId, allocation]));
}

/** Whether the plan is amounts to spend, with no bid anywhere to set. */
export function isSpendPlan({ problem, curves }: Reported): boolean {
  return problem.platforms.every(
    ({ id, bids }) => bids.length === 0 && curves?.get(id)?.isSpendCurve,
  );
}

export function requirementsAt(
  { curves }: Reported,
  platformId: string,
  part: LevelShare | undefined,
): Requirements {
  const point = part && curves?.get(platformId)?.points[part.level - 1];
  return { requiredBudget: point?.requiredBudget, requiredBidCeiling: point?.requiredBidCeiling };
}

export function requiresAny({ requiredBudget, requiredBidCeiling }: Requirements): boolean {
  return (requiredBudget ?? requiredBidCeiling) !== undefined;
}
