/** Plays the three ad APIs on a loopback port, with generated figures in their own formats. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const BIDS = [0.5, 1, 1.5, 2, 3, 4];

/** A week in which a higher bid wins more of `reach` clicks, at a higher price. */
function week(reach: number): { bid: number; clicks: number; cost: number }[] {
  return BIDS.map((bid) => {
    const clicks = Math.round((reach * bid) / (bid + 1.5));
    return { bid, clicks, cost: clicks * bid * 0.5 };
  });
}

function googleBatch(campaignId: number, reach: number, valuePerClick: number): object {
  const points = week(reach).map(({ bid, clicks, cost }) => ({
    cpcBidMicros: `${bid * 1e6}`,
    costMicros: `${cost * 1e6}`,
    clicks: `${clicks}`,
    biddableConversionsValue: clicks * valuePerClick,
  }));
  const resourceName = `customers/1/campaignSimulations/${campaignId}~CPC_BID~UNIFORM~20260302~20260308`;
  const campaignSimulation = { resourceName, cpcBidPointList: { points } };
  return { results: [{ customer: { currencyCode: 'USD' }, campaignSimulation }] };
}

function microsoftReply(): object {
  const keyword = {
    KeywordId: '31',
    StartDate: { Day: 2, Month: 3, Year: 2026 },
    EndDate: { Day: 8, Month: 3, Year: 2026 },
    BidLandscapePoints: week(900).map(({ bid, clicks, cost }) => ({
      Bid: bid,
      Clicks: clicks,
      Cost: cost,
      CurrencyCode: 'USD',
    })),
  };
  return { BidLandscape: [keyword] };
}

function metaReply(): object {
  const curve = [0, 2500, 5000, 10_000, 20_000].map((spend) => ({
    spend,
    actions: Math.sqrt(spend) / 10,
  }));
  return { data: [{ daily_outcomes_curve: curve, estimate_ready: true }] };
}

const REPLIES = new Map([
  ['/google/searchStream', [googleBatch(11, 3000, 6), googleBatch(12, 1800, 3.5)]],
  ['/microsoft/bidLandscapes', microsoftReply()],
  ['/meta/delivery_estimate', metaReply()],
]);

export async function startStandIn(): Promise<{ url: string; stop: () => void }> {
  const server = createServer(({ url = '' }, response) => {
    const reply = REPLIES.get(url);
    response.writeHead(reply ? 200 : 404).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, stop: () => server.close() };
}
