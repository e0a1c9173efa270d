import type { Ladder } from '../measured/ladder';
import type { Ask } from './search';

const NONE = 0;

/**
 * The levels that are asked and not yet measured. Most rounds ask one level of a platform, which a
 * list by rank holds more cheaply than a set that grows and shrinks in every round.
 */
export class OpenAsks {
  size = 0;
  /** In the order asked, with those that have since been answered. */
  private asks: Ask[] = [];
  private readonly firstLevels: number[];
  private readonly otherKeys = new Set<number>();

  constructor(platforms: number) {
    this.firstLevels = new Array<number>(platforms).fill(NONE);
  }

  list(): Ask[] {
    return this.asks.filter(({ ladder, level }) => this.has(ladder, level));
  }

  /** Leaves out those that are measured or open already. */
  add(asks: readonly Ask[]): void {
    for (const ask of asks) {
      const { ladder, level } = ask;
      if (ladder.has(level) || this.has(ladder, level)) continue;
      if (this.firstLevels[ladder.rank] === NONE) this.firstLevels[ladder.rank] = level;
      else this.otherKeys.add(this.keyOf(ladder, level));
      this.asks.push(ask);
      this.size++;
    }
  }

  /** Returns whether the level was open. */
  delete(ladder: Ladder, level: number): boolean {
    if (this.firstLevels[ladder.rank] === level) this.firstLevels[ladder.rank] = NONE;
    else if (!this.otherKeys.delete(this.keyOf(ladder, level))) return false;
    if (--this.size === 0) this.asks = [];
    return true;
  }

  private has(ladder: Ladder, level: number): boolean {
    const { firstLevels, otherKeys } = this;
    if (firstLevels[ladder.rank] === level) return true;
    return otherKeys.size > 0 && otherKeys.has(this.keyOf(ladder, level));
  }

  private keyOf({ rank }: Ladder, level: number): number {
    return level * this.firstLevels.length + rank;
  }
}
