import { lastAtMost } from '../plan/sorted';

/**
 * The levels of a platform that are not struck, numbered from 1 without gaps. Searches, plans and
 * proofs know only these numbers, so to them a struck level was never there. The platform's own
 * numbers are for what comes from the client and what goes back.
 */
export class Numbering {
  /** Each struck level, and how many levels are left below it. */
  private readonly gaps: readonly { readonly level: number; readonly leftBelow: number }[];

  /** `struck` has the platform's own numbers, in order. */
  constructor(readonly struck: readonly number[]) {
    this.gaps = struck.map((level, index) => ({ level, leftBelow: level - 1 - index }));
  }

  toOwn(level: number): number {
    return level + this.countGaps('leftBelow', level - 1);
  }

  /** A struck level goes to the one below it. */
  fromOwn(own: number): number {
    return own - this.countGaps('level', own);
  }

  private countGaps(key: 'level' | 'leftBelow', limit: number): number {
    const { gaps } = this;
    if (gaps.length === 0 || gaps[0][key] > limit) return 0;
    return lastAtMost(gaps, (gap) => gap[key], limit) + 1;
  }
}

export const NONE_STRUCK = new Numbering([]);
