import {
  googleAdsLandscapes,
  metaLandscapes,
  microsoftAdsLandscapes,
  toPlatforms,
} from '../../../../clients/typescript/landscapes/ad-apis';
import { laddersOf } from '../../../support/landscapes';
import { GOOGLE_LADDER, googleRow, metaReply, microsoftEntry } from './replies';

const google = googleAdsLandscapes(googleRow());
const meta = (worth?: number) =>
  metaLandscapes(metaReply(), {
    id: 'feed',
    spendUnit: 'cents',
    value: { metric: 'actions', worth },
  });

describe('periods', () => {
  test('are brought to the longest, and the bids stay as they are', () => {
    const { platforms, notes } = toPlatforms([...google, ...meta(4)]);
    expect(laddersOf(platforms)).toEqual({
      feed: [
        [2.5, 17.5, 84],
        [10, 70, 140],
      ],
      'google-campaign-11': GOOGLE_LADDER,
    });
    expect(notes).toContain('scaled from 1 day to the budget\'s 7 days: "feed"');
  });

  test("are brought to the budget's, and an unstated one is taken to be that", () => {
    const undated = { id: 'tv', points: [{ cost: 1, value: 2 }] };
    const { platforms, notes } = toPlatforms([...google, undated], { periodDays: 14 });
    expect(laddersOf(platforms)).toEqual({
      'google-campaign-11': [
        [0.5, 14, 0],
        [2, 181, 601],
      ],
      tv: [[1, 2]],
    });
    expect(notes).toContain('no period is stated, so taken to cover 14 days: "tv"');
  });

  test.each([0, -7, NaN, Infinity])('of %d days are refused', (periodDays) => {
    expect(() => toPlatforms(google, { periodDays })).toThrow('periodDays option must be above 0');
  });
});

test('differing currencies are refused', () => {
  const value = { metric: 'clicks', worth: 2 };
  const microsoft = microsoftAdsLandscapes(microsoftEntry({}, 'EUR'), { value });
  expect(() => toPlatforms([...google, ...microsoft])).toThrow(
    'currencies differ: "google-campaign-11" is in USD, but "microsoft-keyword-22" is in EUR. ' +
      'Convert to one, or solve each apart',
  );
});

test('a count is not added to money', () => {
  expect(() => toPlatforms([...google, ...meta()])).toThrow(
    /"feed" is in actions, but "google-campaign-11" is in money.* give each count its worth/,
  );
});

describe('rival simulations of one campaign', () => {
  const budget = googleRow({
    cpcBidPointList: undefined,
    budgetPointList: {
      points: [{ budgetAmountMicros: 9e6, costMicros: 6e7, biddableConversionsValue: 99 }],
    },
  });
  const rivals = googleAdsLandscapes([googleRow(), budget]);

  test.each([undefined, 'UNIFORM', 'TARGET_CPA'])(
    'are refused with the choice %s',
    (simulation) => {
      expect(() => toPlatforms(rivals, { simulation })).toThrow(
        '"google-campaign-11" has rival landscapes: CPC_BID/UNIFORM/2026-03-02, ' +
          'BUDGET/UNIFORM/2026-03-02. Choose one with the simulation option',
      );
    },
  );

  test.each([
    ['cpc_bid/uniform', GOOGLE_LADDER],
    [['TARGET_CPA', 'BUDGET', 'CPC_BID'], [[9, 60, 99]]],
  ])('are settled by %j, and never added up', (simulation, ladder) => {
    expect(Object.values(laddersOf(toPlatforms(rivals, { simulation }).platforms))).toEqual([
      ladder,
    ]);
  });

  test('count once where they are the same', () => {
    const { platforms, notes } = toPlatforms([...google, ...google]);
    expect(laddersOf(platforms)).toEqual({ 'google-campaign-11': GOOGLE_LADDER });
    expect(notes).toContain('given more than once, and counted once: "google-campaign-11"');
  });
});

test("the caller's landscapes are left as they were", () => {
  const before = JSON.stringify(google);
  toPlatforms(google, { periodDays: 30 });
  expect(JSON.stringify(google)).toBe(before);
});

test.each([
  [[], 'there is no landscape with points'],
  [[{ id: 'a', points: [{ cost: NaN, value: 1 }] }], '"a" has cost NaN and value 1; each must be'],
])('%j is refused', (landscapes, message) => {
  expect(() => toPlatforms(landscapes)).toThrow(message);
});
