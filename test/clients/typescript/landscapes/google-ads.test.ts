import {
  googleAdsLandscapes,
  toPlatforms,
} from '../../../../clients/typescript/landscapes/ad-apis';
import { laddersOf } from '../../../support/landscapes';
import { GOOGLE_LADDER, googleRow } from './replies';

const ladders = (reply: unknown, options?) =>
  laddersOf(toPlatforms(googleAdsLandscapes(reply, options)).platforms);

/** The same simulation as a client library gives it, with its own kind of 64-bit integer. */
function fromLibrary(int64: (n: number) => unknown) {
  const point = (bid: number, cost: number, value: number) => ({
    cpc_bid_micros: int64(bid),
    cpc_bid_scaling_modifier: null,
    cost_micros: int64(cost),
    biddable_conversions_value: value,
  });
  return {
    campaign_id: int64(11),
    type: 2,
    modification_method: 2,
    start_date: '2026-03-02',
    end_date: '2026-03-08',
    cpc_bid_point_list: { points: [point(5e5, 7e6, 0), point(2e6, 905e5, 300.5)] },
    budget_point_list: null,
  };
}

const long = (n: number) => ({ low: n | 0, high: Math.floor(n / 2 ** 32), unsigned: false });

test.each([
  ['search', { results: [googleRow()], fieldMask: 'campaignSimulation.cpcBidPointList.points' }],
  ['searchStream', [{ results: [googleRow()] }, { requestId: 'a batch without rows' }]],
  ['a row', googleRow()],
  ['a resource', googleRow().campaignSimulation],
  ["a library's rows", [{ campaign_simulation: fromLibrary(Number) }]],
  ['bigints', fromLibrary(BigInt)],
  ['Longs', fromLibrary(long)],
])('%s gives the same ladder, in whole units', (_, reply) => {
  expect(ladders(reply)).toEqual({ 'google-campaign-11': GOOGLE_LADDER });
  expect(googleAdsLandscapes(reply)).toMatchObject([
    { days: 7, simulation: 'CPC_BID/UNIFORM/2026-03-02' },
  ]);
});

test('a Long is read past 32 bits', () => {
  const points = [{ cost_micros: long(7e9), biddable_conversions_value: 1 }];
  const reply = { campaign_id: 11, budget_point_list: { points } };
  expect(ladders(reply)).toEqual({ 'google-campaign-11': [[7000, 1]] });
});

test.each([
  [{ metric: 'conversions', worth: 25 }, [0, 100]],
  [{ metric: 'clicks', worth: 1.5 }, [30, 75]],
  [{ metric: 'clicks' }, [20, 50]],
  [
    [{ metric: 'actions' }, { metric: 'conversions' }],
    [0, 4],
  ],
])('the value %j is %j', (value, values) => {
  const [ladder] = Object.values(ladders(googleRow(), { value }));
  expect(ladder.map((level) => level[2])).toEqual(values);
});

test.each([
  ['cpcBid', 'cpcBidScalingModifier', 1.5, 1.5],
  ['cpvBid', 'cpvBidMicros', '30000', 0.03],
  ['targetCpa', 'targetCpaMicros', '12000000', 12],
  ['targetCpa', 'targetCpaScalingModifier', 0.8, 0.8],
  ['targetRoas', 'targetRoas', 4, 4],
  ['targetImpressionShare', 'targetImpressionShareMicros', '100000', 0.1],
  ['percentCpcBid', 'percentCpcBidMicros', '50000', 0.05],
  ['budget', 'budgetAmountMicros', '40000000', 40],
])('a %s list takes its bid from %s', (list, field, given, bid) => {
  const points = [{ [field]: given, costMicros: '1000000', impressions: '9' }];
  const reply = { campaignId: '11', [`${list}PointList`]: { points } };
  expect(Object.values(ladders(reply, { value: { metric: 'impressions' } }))).toEqual([
    [[bid, 1, 9]],
  ]);
});

test('a higher target ROAS is a lower level', () => {
  const point = (targetRoas, cost) => ({
    targetRoas,
    costMicros: cost * 1e6,
    biddableConversionsValue: cost * targetRoas,
  });
  const reply = {
    campaignId: 11,
    targetRoasPointList: { points: [point(2, 50), point(4, 10), point(3, 20)] },
  };
  expect(ladders(reply)['google-campaign-11'].map(([bid]) => bid)).toEqual([4, 3, 2]);
});

test.each([
  ['adGroupSimulations/5', 'google-ad-group-5'],
  ['adGroupCriterionSimulations/5~6', 'google-keyword-5-6'],
  ['biddingStrategySimulations/7', 'google-bidding-strategy-7'],
])('%s is the platform %s', (key, id) => {
  const resourceName = `customers/1/${key}~CPC_BID~DEFAULT~20260302~20260308`;
  expect(ladders(googleRow({ resourceName }).campaignSimulation)).toEqual({ [id]: GOOGLE_LADDER });
});

describe('a whole and its part', () => {
  const { cpcBidPointList } = googleRow().campaignSimulation;
  const strategy = { biddingStrategyId: 7, cpcBidPointList };
  const group = { adGroupId: 5, cpcBidPointList };
  const inGroup = (fields: object) => ({ adGroupSimulation: group, ...fields });

  test.each([
    ['keyword-5-6', 'ad-group-5', [group, { ...group, criterionId: 6 }]],
    ['ad-group-5', 'campaign-11', [googleRow(), inGroup({ campaign: { id: '11' } })]],
    [
      'ad-group-5',
      'campaign-11',
      [googleRow(), inGroup({ adGroup: { campaign: 'customers/1/campaigns/11' } })],
    ],
    [
      'ad-group-5',
      'campaign-11',
      [googleRow(), inGroup({ campaign: { id: '0', resourceName: 'customers/1/campaigns/11' } })],
    ],
    [
      'campaign-11',
      'bidding-strategy-7',
      [
        strategy,
        { ...googleRow(), campaign: { biddingStrategy: 'customers/1/biddingStrategies/7' } },
      ],
    ],
    ['ad-group-5', 'bidding-strategy-7', [strategy, inGroup({ biddingStrategy: { id: 7 } })]],
  ])('are refused where the reply shows that %s is in %s', (part, whole, reply) => {
    expect(() => ladders(reply)).toThrow(`"google-${part}" is part of "google-${whole}", so its`);
  });

  test.each([
    [[googleRow(), group], 'if "google-campaign-11" includes any of these: "google-ad-group-5"'],
    [
      [googleRow(), strategy],
      'if "google-bidding-strategy-7" includes any of these: "google-campaign-11"',
    ],
    [[googleRow(), inGroup({ campaign: { id: '12' } })], undefined],
    [[group, { ...group, adGroupId: 8, criterionId: 6 }], undefined],
  ])('are noted only where they may be so (%#)', (reply, doubt) => {
    const { notes } = toPlatforms(googleAdsLandscapes(reply));
    expect(notes.find((note) => note.includes('twice'))).toBe(
      doubt && `traffic may be counted twice, ${doubt}`,
    );
  });
});

describe("a field that Python's library writes though it is not set", () => {
  const unset = { campaignId: '0', modificationMethod: 0, startDate: '', endDate: '' };

  test('hides neither the period, the id nor the currency', () => {
    const row = {
      ...googleRow({ ...unset, budgetPointList: { points: [] } }, ''),
      adGroupSimulation: { resourceName: '', adGroupId: '0' },
    };
    expect(googleAdsLandscapes(row, { currency: 'EUR' })).toMatchObject([
      {
        id: 'google-campaign-11',
        days: 7,
        currency: 'EUR',
        simulation: 'CPC_BID/UNIFORM/2026-03-02',
      },
    ]);
  });

  test('is no id', () => {
    expect(() => ladders(googleRow({ ...unset, resourceName: '' }))).toThrow('and no id');
  });

  test('does not hide the next metric', () => {
    const point = {
      costMicros: 5e6,
      biddableConversionsValue: 0,
      biddableConversions: 0,
      clicks: 4,
    };
    const value = ['conversion-value', 'conversions', 'clicks'].map((metric) => ({
      metric,
      worth: 2,
    }));
    expect(googleAdsLandscapes(withPoint(point), { value })).toMatchObject([
      {
        points: [{ cost: 5, value: 8 }],
        notes: ['conversion-value is 0 at every bid, so the value is clicks'],
      },
    ]);
  });
});

test("a level keeps its required budget and bid ceiling, whatever the budget's period", () => {
  const point = (cost: number, ceiling: number) => ({
    budgetAmountMicros: cost * 1e5,
    costMicros: cost * 1e6,
    biddableConversionsValue: 9,
    requiredBudgetAmountMicros: `${cost * 2e5}`,
    requiredCpcBidCeilingMicros: `${ceiling * 1e6}`,
  });
  const reply = googleRow({
    cpcBidPointList: undefined,
    budgetPointList: { points: [point(70, 1.5), point(35, 0)] },
  });
  const { landscapes } = toPlatforms(googleAdsLandscapes(reply), { periodDays: 14 });
  expect(landscapes[0].points).toEqual([
    { bid: 3.5, cost: 70, value: 18, requiredBudget: 7 },
    { bid: 7, cost: 140, value: 18, requiredBudget: 14, requiredBidCeiling: 1.5 },
  ]);
});

const withPoint = (point: object) => googleRow({ cpcBidPointList: { points: [point] } });

test.each([
  [[{ error: { code: 403, message: 'No permission' } }], 'an error from the API: No permission'],
  [{ results: [{ campaign: { id: '1' } }] }, 'reply.results[0] is not a Google Ads simulation'],
  [withPoint({ costMicros: 'lots' }), 'points[0].cost_micros must be a number from 0'],
  [withPoint({ clicks: '4' }), 'has clicks but no cost_micros'],
  [withPoint({ costMicros: '5', clicks: '4' }), 'Choose another metric, such as conversions'],
  [{ campaignId: 1, cpvBidPointList: { points: [{}] } }, 'value option, from: views, impressions'],
  [googleRow({ endDate: '2026-03-01' }), 'which is not a period'],
  [withPoint({ costMicros: '0', clicks: '4' }), 'has clicks but no cost_micros'],
  [
    { results: [{ campaignCriterionSimulation: { bidModifierPointList: { points: [{}] } } }] },
    'reply.results[0] is a bid-modifier simulation, and those are not read',
  ],
  [
    googleRow({ resourceName: 'customers/1/adGroupSimulations/5~BID_MODIFIER~UNIFORM' }),
    'a bid-modifier simulation',
  ],
  [null, 'reply must be an object, not null'],
])('%j is refused', (reply, message) => {
  expect(() => ladders(reply)).toThrow(message);
});
