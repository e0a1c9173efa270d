/** One place to bid, and the connector that measures it. Give `levels` or `bids`. */
export interface Platform {
  /** Unique in the problem. */
  readonly id: string;
  /** How many levels the ladder has, not counting level 0, "do not bid". */
  readonly levels?: number;
  /** The bid at each level, from the cheapest to the dearest. */
  readonly bids?: readonly number[];
  readonly connector: Connector;
  /** A guess at the optimal level. It may be fractional, and cannot change the result. */
  readonly prediction?: number;
  /** What the proof may assume of levels that were not measured. Default: concave. */
  readonly shape?: 'concave' | 'monotone';
  /** The least cost on this platform. */
  readonly minSpend?: number;
  /** The most cost on this platform; equal to `minSpend` to pin it. */
  readonly maxSpend?: number;
  /**
   * The most calls of `connector` at one time. Platforms that share one connector function share
   * the lowest limit that any of them gives. Default: 8.
   */
  readonly concurrency?: number;
}

/**
 * Measures one level. It is not called again for a level once it has replied.
 *
 * It may reply `'later'` when the answer is not there yet: the solve then answers what it can and
 * stops, to be resumed by its session id. If it throws it is retried, unless the error is a
 * `TerminalError`.
 */
export type Connector = (query: Query) => Reply | 'later' | PromiseLike<Reply | 'later'>;

/** What a connector is asked. */
export interface Query {
  readonly platformId: string;
  /** From 1 to the length of the ladder. */
  readonly level: number;
  /** The level's bid, or the level itself where the platform has no `bids`. */
  readonly bid: number;
  /** The same object for every query of one solve. It fires when the solve is over or aborted. */
  readonly signal: AbortSignal;
}

/** What the level that was asked for costs and yields. */
export interface Reply extends Omit<Measurement, 'level'> {
  /** Other levels of this platform that came with the answer. They will not be asked. */
  readonly volunteered?: readonly Measurement[];
}

/** What one level costs and yields. */
export interface Measurement {
  readonly level: number;
  /** The whole cost at this level, not the step from the level below. */
  readonly cost: number;
  /** The whole value at this level. */
  readonly value: number;
  /** Δcost / Δvalue of the step up from the level below, if known. It saves queries. */
  readonly marginalCost?: number;
}

/** A measurement, and the platform it is of. */
export interface Answer extends Measurement {
  readonly platformId: string;
}
