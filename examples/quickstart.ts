// Start `equibid serve`, then run this. The formula stands in for a call to an ad platform.
import { solve } from 'equibid/client';

async function main(): Promise<void> {
  const bids = Array.from({ length: 500 }, (_, index) => (index + 1) / 100);
  const { status, value, queries, allocations } = await solve({
    address: process.env.EQUIBID_SERVER, // Default: 127.0.0.1:50051
    budget: 3000,
    targetRoas: 2,
    platforms: [
      { id: 'search', bids, connector: ({ bid }) => ({ cost: 400 * bid ** 2, value: 2400 * bid }) },
      { id: 'social', bids, connector: ({ bid }) => ({ cost: 900 * bid ** 2, value: 3000 * bid }) },
    ],
  });
  console.log(`${status}: value ${value.toFixed(2)} after ${queries} queries`);
  for (const { platformId, mix } of allocations) console.log(platformId, mix);
}

void main();
