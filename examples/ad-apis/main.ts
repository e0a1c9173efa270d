/**
 * Spreads a week's budget over three ad APIs, which a local stand-in plays. With `equibid serve`
 * running:
 *
 *     node dist/examples/ad-apis/main.js
 */
import {
  type BidLandscape,
  googleAdsLandscapes,
  metaLandscapes,
  microsoftAdsLandscapes,
  solve,
  toPlatforms,
} from 'equibid/client';
import { Accounts } from './accounts';
import { startStandIn } from './stand-in';

async function landscapesOf(accounts: Accounts): Promise<BidLandscape[]> {
  const google: BidLandscape[] = [];
  for await (const batch of accounts.googleSimulations()) {
    google.push(...googleAdsLandscapes(batch));
  }
  // These two report no conversion value, so say what a click and an action are worth.
  const microsoft = microsoftAdsLandscapes(await accounts.microsoftBidLandscapes(), {
    value: { metric: 'clicks', worth: 4 },
  });
  const meta = metaLandscapes(await accounts.metaDeliveryEstimate(), {
    id: 'meta-feed',
    spendUnit: 'cents',
    currency: 'USD',
    value: { metric: 'actions', worth: 30 },
  });
  return [...google, ...microsoft, ...meta];
}

async function main(): Promise<void> {
  const standIn = await startStandIn();
  const landscapes = await landscapesOf(new Accounts(standIn.url)).finally(standIn.stop);

  const { platforms, notes } = toPlatforms(landscapes, { periodDays: 7 });
  for (const note of notes) console.log(`Note: ${note}`);

  const { status, cost, value, allocations } = await solve({
    address: process.env.EQUIBID_SERVER, // Default: 127.0.0.1:50051
    budget: 3000,
    platforms,
  });
  console.log(`${status}: value ${value.toFixed(2)} at cost ${cost.toFixed(2)}`);
  for (const { platformId, mix } of allocations) {
    const bids = mix.map(({ bid = 0, share }) => `${bid} (${(share * 100).toFixed(0)}%)`);
    console.log(`${platformId}: bid ${bids.join(' and ')}`);
  }
}

void main();
