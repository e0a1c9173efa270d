import { cornerAt } from '../envelope';
import type { Measurements } from '../measurements';
import { assessed } from './search';
import type { Ask, Search } from './search';

/** Splits, on every platform at once, the runs that the bound rests on. */
export function* guided(measurements: Measurements): Search {
  for (;;) {
    const { verdict, bound } = yield* assessed(measurements);
    if (verdict) return;
    const asks = measurements.ladders.flatMap((ladder): Ask[] => {
      const { optimistic } = ladder.survey;
      if (!optimistic) return [{ ladder, level: ladder.platform.levels }];
      if (!bound) return [];
      const corner = cornerAt(optimistic.hull, bound.spends[ladder.rank]);
      const isOnCorner =
        optimistic.hull[corner].cost === bound.spends[ladder.rank] && corner < Infinity;
      const run = optimistic.hull
        .slice(corner, corner + (isOnCorner ? 1 : 2))
        .find((point) => 'below' in point);
      if (!run) return [];
      return [
        {
          ladder,
          level: Math.ceil(
            (run.below.level + (run.above?.level ?? ladder.platform.levels + 1) - 1) / 2,
          ),
        },
      ];
    });
    if (asks.length === 0) return;
    yield asks;
  }
}
