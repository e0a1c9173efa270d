/** What goes into the solver. `proto/equibid/v1/solver.proto` documents each field in full. */

/** What the proof may assume of levels that were not measured. */
export type Shape = 'concave' | 'monotone';

export const ALGORITHMS = [
  'guided',
  'bisect',
  'median-of-medians',
  'branch-out',
  'exhaustive',
] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

/** One place to bid, with a ladder of levels 1..`levels`. Level 0 is "do not bid". */
export interface Platform {
  readonly id: string;
  readonly levels: number;
  /** A guess at the optimal level; may be fractional. */
  readonly prediction?: number;
  /** A label for each level, level 1 first. */
  readonly bids?: readonly number[];
  /** Default: concave. */
  readonly shape?: Shape;
  readonly minSpend?: number;
  readonly maxSpend?: number;
}

export interface Problem {
  readonly platforms: readonly Platform[];
  /** The most total cost. */
  readonly budget?: number;
  /** The least total value per unit of cost. */
  readonly targetRoas?: number;
  /** The most total cost per unit of value. */
  readonly targetCpa?: number;
}

export interface Options {
  /** Default: guided. */
  readonly algorithm?: Algorithm;
  /** End once bound ≤ value × (1 + gap). Default: 0, exact. */
  readonly gap?: number;
  readonly maxQueries?: number;
}

export interface Query {
  readonly platformId: string;
  readonly level: number;
  /** The level's label, where the platform has `bids`. */
  readonly bid?: number;
}

/** What one level costs and yields. */
export interface Measurement {
  readonly level: number;
  readonly cost: number;
  readonly value: number;
  /** Δcost / Δvalue of the step up to this level. */
  readonly marginalCost?: number;
}

export interface Answer extends Measurement {
  readonly platformId: string;
}

/** A connector has given up. */
export interface Failure {
  readonly platformId: string;
  readonly level?: number;
  readonly message: string;
}
