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
  /**
   * What the proof may assume of levels that were not measured. Default: concave, but tested with
   * a query or two where the proof leans on it most.
   */
  readonly shape?: 'concave' | 'monotone';
  /** The least cost on this platform. */
  readonly minSpend?: number;
  /** The most cost on this platform; equal to `minSpend` to pin it. */
  readonly maxSpend?: number;
  /** Today's level, which may be fractional. Give it for every platform or for none. */
  readonly currentLevel?: number;
  /** Keeps the cost within this share of the cost at `currentLevel`: 0.3 is 30%. */
  readonly maxChange?: number;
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
 * stops, to be resumed by its session id. It throws an `UnavailableLevelError` to strike the level
 * from the ladder. After any other error but a `TerminalError` it is called again.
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
  /** The bid that was measured. Where the platform has `bids`, it must be the level's. */
  readonly bid?: number;
}

/** A measurement, and the platform it is of. */
export interface Answer extends Measurement {
  readonly platformId: string;
  /** Replaces the earlier answer for this level, in a finished session too. */
  readonly correction?: boolean;
}

/** The answer that a level cannot be measured. It is never asked again or planned on. */
export interface UnavailableLevel extends Pick<
  Answer,
  'platformId' | 'level' | 'bid' | 'correction'
> {
  readonly unavailable: true;
}

export type AnyAnswer = Answer | UnavailableLevel;
