/** Limits on groups, as changes to their platforms' spend bounds. */
import { Envelope } from './envelope';
import { exceeds, type Constraint, type GroupLimits, type SpendBounds } from './limits';
import { affordablePrefix } from './prefix';
import { sumOf } from './sum';

/** Spend bounds that no plan can keep together. */
export interface Conflict {
  readonly constraint: Constraint;
  readonly shortfall: number;
  readonly groupId?: string;
}

/** The return of a group's next edge at its floor, and at its ceiling; 0 where there is none. */
export interface GroupMargins {
  readonly atFloor: number;
  readonly atCeiling: number;
}

/** The first conflict between what each platform can spend, the groups and the budget. */
export function findConflict(
  platforms: readonly SpendBounds[],
  groups: readonly GroupLimits[],
  budget: number,
): Conflict | undefined {
  // Invariant: each platform points to its outermost group so far, or else to its own bounds.
  const outermost = platforms.map(({ minSpend, maxSpend }) => ({ minSpend, maxSpend }));
  for (const { id: groupId, ranks, minSpend, maxSpend } of groups) {
    const within = totalOf(ranks.map((rank) => outermost[rank]));
    if (exceeds(within.minSpend, maxSpend)) {
      return { constraint: 'group-max-spend', shortfall: within.minSpend - maxSpend, groupId };
    }
    if (exceeds(minSpend, within.maxSpend)) {
      return { constraint: 'group-min-spend', shortfall: minSpend - within.maxSpend, groupId };
    }
    const bounds = {
      minSpend: Math.max(within.minSpend, minSpend),
      maxSpend: Math.min(within.maxSpend, maxSpend),
    };
    for (const rank of ranks) outermost[rank] = bounds;
  }
  const floors = sumOf([...new Set(outermost)], ({ minSpend }) => minSpend);
  return exceeds(floors, budget) ? { constraint: 'budget', shortfall: floors - budget } : undefined;
}

function totalOf(repeated: readonly SpendBounds[]): SpendBounds {
  const parts = [...new Set(repeated)];
  const isUnlimited = parts.some(({ maxSpend }) => maxSpend === Infinity);
  return {
    minSpend: sumOf(parts, ({ minSpend }) => minSpend),
    maxSpend: isUnlimited ? Infinity : sumOf(parts, ({ maxSpend }) => maxSpend),
  };
}

/**
 * Envelopes whose own bounds keep the groups' limits, and lose no best plan. The groups must not
 * be in conflict.
 *
 * Whatever a group spends, it is best spent on its edges in order of return, and more only adds
 * edges. So the best split of its floor gives each platform's least spend, and that of its ceiling
 * each one's most.
 */
export function withinGroups(
  envelopes: readonly Envelope[],
  groups: readonly GroupLimits[],
): { envelopes: Envelope[]; margins: GroupMargins[] } {
  const bounded = [...envelopes];
  const margins = groups.map(({ ranks, minSpend, maxSpend }) => {
    const members = ranks.map((rank) => bounded[rank]);
    const floor = minSpend > 0 ? bestSplit(members, minSpend) : undefined;
    const ceiling = maxSpend < Infinity ? bestSplit(members, maxSpend) : undefined;
    members.forEach((member, place) => {
      bounded[ranks[place]] = new Envelope(member.hull, {
        minSpend: floor?.spends[place] ?? member.minSpend,
        maxSpend: ceiling?.spends[place] ?? member.maxSpend,
      });
    });
    return { atFloor: floor?.margin ?? 0, atCeiling: ceiling?.margin ?? 0 };
  });
  return { envelopes: bounded, margins };
}

/** Spends as near to `amount` as the envelopes' bounds allow, on worthless edges too. */
function bestSplit(
  envelopes: readonly Envelope[],
  amount: number,
): { spends: number[]; margin: number } {
  const ends = envelopes.map(({ limit }) => limit);
  const { edges, bought, next } = affordablePrefix(envelopes, ({ cost }) => cost <= amount, ends);
  const spends = envelopes.map((envelope, place) => envelope.costBefore(edges[place]));
  if (next === undefined) return { spends, margin: 0 };
  const [envelope, edge] = [envelopes[next], edges[next]];
  const left = amount - bought.cost;
  if (left > amount * Number.EPSILON * 4) {
    spends[next] = Math.min(spends[next] + left, envelope.costBefore(edge + 1));
  }
  return { spends, margin: Math.max(envelope.hull.slopes[edge], 0) };
}
