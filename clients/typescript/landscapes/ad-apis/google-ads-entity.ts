import { refusal } from '../messages';
import type { Fields } from './reply';

/** What a Google Ads simulation is of, and how it was made. */
export interface Entity {
  readonly id: string;
  readonly partOf: string[];
  readonly method?: string;
  readonly start?: string;
  readonly end?: string;
}

/** The simulation resources, the narrowest first, with the fields that identify their subject. */
export const RESOURCES = [
  { name: 'adGroupCriterionSimulation', kind: 'keyword', ids: ['ad_group_id', 'criterion_id'] },
  { name: 'adGroupSimulation', kind: 'ad-group', ids: ['ad_group_id'] },
  { name: 'campaignSimulation', kind: 'campaign', ids: ['campaign_id'] },
  { name: 'biddingStrategySimulation', kind: 'bidding-strategy', ids: ['bidding_strategy_id'] },
];

/** SimulationModificationMethod, which client libraries give by number. */
const METHODS = new Map([
  ['2', 'UNIFORM'],
  ['3', 'DEFAULT'],
  ['4', 'SCALING'],
]);

/**
 * A query need not select the ids, method or dates, because the resource name holds them all:
 * `customers/1/adGroupSimulations/ID~TYPE~METHOD~YYYYMMDD~YYYYMMDD`.
 */
export function entityOf(simulation: Fields, row: Fields): Entity {
  const [, , collection, key = ''] = simulation.text('resource_name')?.split('/') ?? [];
  const named = RESOURCES.find(({ name }) => collection === `${name}s`);
  const resource = named ?? RESOURCES.find(({ ids }) => ids.every((id) => simulation.has(id)));
  if (!resource) throw refusal(`${simulation.place} has no resource_name, and no id`);

  const parts = named ? key.split('~') : [];
  const ids = resource.ids.map((field, index) => parts[index] ?? simulation.text(field));
  const [, namedMethod, namedStart, namedEnd] = parts.slice(ids.length);
  const method = simulation.text('modification_method') ?? namedMethod;
  const id = `google-${resource.kind}-${ids.join('-')}`;
  const campaignId = row.object('campaign')?.text('id');
  const partOf = [
    ...(resource.kind === 'keyword' ? [`google-ad-group-${ids[0]}`] : []),
    ...(campaignId ? [`google-campaign-${campaignId}`] : []),
  ];
  return {
    id,
    partOf: partOf.filter((other) => other !== id),
    method: METHODS.get(method) ?? method,
    start: withDashes(simulation.text('start_date') ?? namedStart),
    end: withDashes(simulation.text('end_date') ?? namedEnd),
  };
}

function withDashes(date: string | undefined): string | undefined {
  return date?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
}
