/** What comes out of the solver. `proto/equibid/v1/solver.proto` documents each field in full. */
import type { Measurement, Query } from './problem';

export type Status = 'optimal' | 'within-gap' | 'stopped' | 'uncertified' | 'infeasible';

export type Constraint = 'none' | 'budget' | 'target' | 'min-spend';

export type WarningCode =
  | 'not-concave'
  | 'not-monotone'
  | 'marginals-ignored'
  | 'connector-failed'
  | 'query-limit'
  | 'target-out-of-reach'
  | 'no-plan';

export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
  readonly platformId?: string;
  readonly levels: readonly number[];
}

export interface LevelShare {
  readonly level: number;
  readonly bid?: number;
  readonly share: number;
}

export interface Allocation {
  readonly platformId: string;
  /** The mean of the levels in `mix`, weighted by share. */
  readonly level: number;
  readonly cost: number;
  readonly value: number;
  /** The one or two levels to use, the cheaper first. */
  readonly mix: readonly LevelShare[];
  /** The value that one more unit of cost would buy here. */
  readonly marginalReturn?: number;
}

/** A plan with one level on each platform, which meets every constraint. */
export interface WholeLevelPlan {
  readonly cost: number;
  readonly value: number;
  readonly valueLost: number;
  readonly allocations: readonly Allocation[];
}

/** Why the minimum spends cannot be met. */
export interface Infeasibility {
  readonly constraint: Constraint;
  /** In units of cost. */
  readonly shortfall: number;
  readonly platformId?: string;
}

export interface Solution {
  readonly status: Status;
  readonly cost: number;
  readonly value: number;
  readonly upperBound?: number;
  readonly queries: number;
  readonly rounds: number;
  readonly volunteered: number;
  /** In the problem's order; empty if no plan meets the minimum spends. */
  readonly allocations: readonly Allocation[];
  readonly binding: Constraint;
  readonly budgetLeft?: number;
  /** The value that one more unit of budget would buy. */
  readonly marginalReturn: number;
  readonly wholeLevelPlan?: WholeLevelPlan;
  readonly warnings: readonly Warning[];
  readonly infeasibility?: Infeasibility;
}

/** Where a search stands after `rounds` rounds and their `queries` queries. */
export interface Progress {
  readonly queries: number;
  readonly rounds: number;
  readonly value?: number;
  readonly upperBound?: number;
}

/** Queries that can be answered concurrently, and where the search stood when it chose them. */
export interface Round {
  readonly queries: readonly Query[];
  readonly progress: Progress;
}

/** What is measured of one platform, in order of level. */
export interface Landscape {
  readonly platformId: string;
  readonly measurements: readonly Measurement[];
}
