/** What one bid costs and yields. */
export interface LandscapePoint {
  /** A label that comes back in the plan. Every point of a landscape has one, or none has. */
  readonly bid?: number;
  readonly cost: number;
  readonly value: number;
  /** The daily budget that must be set along with the bid, or this traffic does not come. */
  readonly requiredBudget?: number;
  /** The ceiling on the cost of a click that must be set along with the bid. */
  readonly requiredBidCeiling?: number;
}

/** One platform's whole landscape, before it is reconciled with the others. */
export interface BidLandscape {
  /** The platform's id. */
  readonly id: string;
  /** In any order. Without points, the platform is left out. */
  readonly points: readonly LandscapePoint[];
  /** How many days the costs and values cover, if that is known. */
  readonly days?: number;
  /** An ISO 4217 code or a sign, if it is known. */
  readonly currency?: string;
  /** `money`, or what the values count, such as `clicks`, if that is known. */
  readonly valueUnit?: string;
  /** Whether the points are amounts to spend rather than bids, so that distant ones cannot mix. */
  readonly isSpendCurve?: boolean;
  /** Tells rival landscapes of one platform apart, such as `CPC_BID/UNIFORM/2026-03-02`. */
  readonly simulation?: string;
  /** The ids of the platforms whose traffic includes this one's. One problem cannot have both. */
  readonly partOf?: readonly string[];
  /** How the ids of other platforms that may include this one's traffic begin. */
  readonly mayBePartOf?: readonly string[];
  /** Where it came from, for messages. */
  readonly source?: string;
  /** What the reader of the plan should know of it. */
  readonly notes?: readonly string[];
}

/** A point that may know its place in a table. */
export interface Point extends LandscapePoint {
  readonly line?: number;
}

/** A landscape as this package passes it around. */
export interface Landscape extends BidLandscape {
  readonly points: readonly Point[];
  /** Set for a table: what its `line`s are called. */
  readonly lineWord?: string;
}

/** The most that the protocol allows a bid, a cost or a value to be. */
export const MAX_AMOUNT = 1e100;

/** Whether the protocol takes this as a bid, a cost or a value. */
export function isAmount(amount: unknown): amount is number {
  return typeof amount === 'number' && amount >= 0 && amount <= MAX_AMOUNT;
}

export function isFromTable(landscape: Landscape): boolean {
  return landscape.lineWord !== undefined;
}

export function isSamePoint(a: Point, b: Point): boolean {
  return a.bid === b.bid && a.cost === b.cost && a.value === b.value;
}
