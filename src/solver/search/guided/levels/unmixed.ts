import { indexAt } from '../../../measured/points';
import { clamp } from '../../../plan/clamp';
import type { Measurement } from '../../../problem';
import type { Assessment } from '../../../proof/assessment';
import type { Survey } from '../../../proof/survey';
import type { Ask } from '../../search';
import { Model } from '../model/model';
import { NEXT_LEVEL } from '../tuning';

/** Where mixing is limited: a level in each run that a choice which may beat the plan rests on. */
export function optimisticLevels({ surveys, optimistic = [] }: Assessment): Ask[] {
  return surveys.flatMap((survey, rank) => {
    const costs = new Map<Measurement, number>();
    for (const { positions } of optimistic) {
      const { isKnown, source, cost } = positions[rank];
      if (!isKnown && !costs.has(source)) costs.set(source, cost);
    }
    const { ladder } = survey;
    return [...costs].map(([below, cost]) => ({ ladder, level: levelIn(survey, below, cost) }));
  });
}

/** The level of the run after `below` that is likely to have this cost. Without a model, its middle. */
function levelIn(survey: Survey, below: Measurement, cost: number): number {
  const { points, levels, isConcave, ladder } = survey;
  const end = points.at(indexAt(points, below.level) + 1)?.level ?? levels + 1;
  const hasModel = isConcave && points.length <= NEXT_LEVEL.unmixedSearches * ladder.halvings;
  const level = hasModel ? new Model(survey).levelCosting(cost) : (below.level + end) / 2;
  return clamp(Math.round(level), below.level + 1, end - 1);
}
