import type { BidLandscape, LandscapePoint } from '../landscape';
import { quote, refusal } from '../messages';
import { chooseValue, CONVERSION_VALUE, valueUnitOf } from '../value-choice';
import { entityOf, RESOURCES } from './google-ads-entity';
import { daysCovered, objectsOf, type Fields, type ReplyOptions } from './reply';

const MICROS = 1e6;

/** Each type of simulation, with the fields that may hold its bid. */
const BID_FIELDS = new Map([
  ['CPC_BID', ['cpc_bid_micros', 'cpc_bid_scaling_modifier']],
  ['CPV_BID', ['cpv_bid_micros']],
  ['TARGET_CPA', ['target_cpa_micros', 'target_cpa_scaling_modifier']],
  ['TARGET_ROAS', ['target_roas']],
  ['TARGET_IMPRESSION_SHARE', ['target_impression_share_micros']],
  ['PERCENT_CPC_BID', ['percent_cpc_bid_micros']],
  ['BUDGET', ['budget_amount_micros']],
]);

const METRIC_FIELDS: Readonly<Record<string, string>> = {
  [CONVERSION_VALUE]: 'biddable_conversions_value',
  conversions: 'biddable_conversions',
};

/**
 * Reads Google Ads simulations: a reply of `search` or `searchStream`, a row, a simulation resource
 * or a list of any of these, from REST or from a client library.
 *
 * @throws EquibidError where the reply is not one of those, or lacks the chosen metric.
 */
export function googleAdsLandscapes(reply: unknown, options: ReplyOptions = {}): BidLandscape[] {
  return objectsOf(reply, 'reply')
    .flatMap((object) => (isPage(object) ? object.objects('results') : [object]))
    .map((row) => readRow(row, options));
}

export function isGoogleAds(object: Fields): boolean {
  return isPage(object) || simulationIn(object) !== undefined;
}

/** REST leaves `results` out of an empty page. */
function isPage(object: Fields): boolean {
  return ['results', 'field_mask', 'request_id'].some((name) => object.has(name));
}

function simulationIn(row: Fields): Fields | undefined {
  const resource = RESOURCES.find(({ name }) => row.has(name));
  if (resource) return row.object(resource.name);
  const isNamed = row.text('resource_name')?.includes('Simulations/');
  return isNamed || typeOf(row) !== undefined ? row : undefined;
}

function typeOf(simulation: Fields): string | undefined {
  return [...BID_FIELDS.keys()].find((type) => simulation.has(pointListOf(type)));
}

function pointListOf(type: string): string {
  return `${type.toLowerCase()}_point_list`;
}

function readRow(row: Fields, options: ReplyOptions): BidLandscape {
  const simulation = simulationIn(row);
  if (!simulation) throw row.unexpected('a Google Ads simulation');
  const { id, partOf, method, start, end } = entityOf(simulation, row);
  const type = typeOf(simulation);
  const points = type ? (simulation.object(pointListOf(type))?.objects('points') ?? []) : [];
  if (!type || points.length === 0) return { id, points: [] };
  // Zeros may be left out, but a curve of free clicks is a reply that has lost its costs.
  if (points.some((at) => at.amount('clicks')) && !points.some((at) => at.has('cost_micros'))) {
    throw refusal(`${simulation.place} has clicks but no cost_micros`);
  }

  const metrics =
    type === 'CPV_BID'
      ? ['views', 'impressions']
      : [CONVERSION_VALUE, 'conversions', 'clicks', 'impressions'];
  const choice = chooseValue(options, (metric) => metrics.includes(metric), quote(id), metrics);
  const valueField = METRIC_FIELDS[choice.metric] ?? choice.metric;
  const bidField = BID_FIELDS.get(type)?.find((field) => points.some((at) => at.amount(field)));
  return {
    id,
    partOf,
    points: points.map((point): LandscapePoint => ({
      bid: bidField === undefined ? undefined : read(point, bidField),
      cost: read(point, 'cost_micros'),
      value: read(point, valueField) * (choice.worth ?? 1),
      ...requirementsOf(point),
    })),
    days: daysCovered(simulation.place, start, end),
    currency: row.object('customer')?.text('currency_code') ?? options.currency,
    valueUnit: valueUnitOf(choice),
    simulation: [type, method, start].filter(Boolean).join('/'),
    notes: bidField && bidField !== 'cpc_bid_micros' ? [`the bid is ${labelOf(bidField)}`] : [],
  };
}

/** What must be set along with the bid. A zero is a field that was not set. */
function requirementsOf(point: Fields): Partial<LandscapePoint> {
  const requiredBudget = read(point, 'required_budget_amount_micros');
  const requiredBidCeiling = read(point, 'required_cpc_bid_ceiling_micros');
  return {
    ...(requiredBudget > 0 && { requiredBudget }),
    ...(requiredBidCeiling > 0 && { requiredBidCeiling }),
  };
}

/** A field in whole units. REST leaves zeros out. */
function read(point: Fields, field: string): number {
  return (point.amount(field) ?? 0) / (field.endsWith('_micros') ? MICROS : 1);
}

function labelOf(bidField: string): string {
  return bidField.replace(/_micros$/, '');
}
