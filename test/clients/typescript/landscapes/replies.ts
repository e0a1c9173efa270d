/** Made-up replies, in the shapes that the ad APIs document. */

/** A row as REST gives it: lowerCamelCase, 64-bit integers as text, zeros left out. */
export function googleRow(fields: object = {}, currencyCode = 'USD') {
  const points = [
    {
      cpcBidMicros: '2000000',
      costMicros: '90500000',
      clicks: '50',
      biddableConversions: 4,
      biddableConversionsValue: 300.5,
    },
    { cpcBidMicros: '500000', costMicros: '7000000', clicks: '20' },
  ];
  const campaignSimulation = {
    resourceName: 'customers/1/campaignSimulations/11~CPC_BID~UNIFORM~20260302~20260308',
    cpcBidPointList: { points },
    ...fields,
  };
  return { customer: { currencyCode }, campaignSimulation };
}

export const GOOGLE_LADDER = [
  [0.5, 7, 0],
  [2, 90.5, 300.5],
];

export function microsoftEntry(fields: object = {}, CurrencyCode = 'USD') {
  return {
    KeywordId: '22',
    StartDate: { Day: 23, Month: 2, Year: 2026 },
    EndDate: { Day: 1, Month: 3, Year: 2026 },
    BidLandscapePoints: [
      { Bid: 0.4, Clicks: 10, Cost: 3.5, Impressions: '400', CurrencyCode },
      { Bid: 0.9, Clicks: 16, Cost: 12, Impressions: '900', CurrencyCode },
    ],
    ...fields,
  };
}

export function metaReply(fields: object = {}) {
  const daily_outcomes_curve = [
    { spend: 0, reach: 0, impressions: 0, actions: 0 },
    { spend: 250, reach: 700, impressions: 900, actions: 3 },
    { spend: 1000, reach: 2000, impressions: 3100, actions: 5 },
  ];
  return { data: [{ daily_outcomes_curve, estimate_ready: true, ...fields }] };
}
