import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { equibid, temporaryFile } from '../../support/cli';

const points = [1, 2].map((step) => ({
  targetRoas: 5 - step,
  costMicros: `${step * 700}000000`,
  biddableConversionsValue: 1400 + 1400 * step,
  requiredBudgetAmountMicros: `${step * 131}000000`,
  requiredCpcBidCeilingMicros: `${step * 1230000}`,
}));
const campaignSimulation = {
  resourceName: 'customers/1/campaignSimulations/7~TARGET_ROAS~UNIFORM~20260302~20260308',
  targetRoasPointList: { points },
};
const SOLVE = [
  'solve',
  temporaryFile('reply.json', JSON.stringify({ campaignSimulation })),
  '--budget=1050',
];

test("a Google point's required budget and bid ceiling are in every output", async () => {
  const [csv, html] = [temporaryFile('plan.csv'), temporaryFile('plan.html')];
  const [text, json] = await Promise.all([
    equibid([...SOLVE, '--csv', csv, '--report', html]),
    equibid([...SOLVE, '--json']),
  ]);
  expect(text.stdout).toMatch(/Daily budget +Bid ceiling\n.* 4 +131 +1.23\n.* 3 +262 +2.46\n/);
  expect(readFileSync(html, 'utf8')).toMatch(/id="requirements".*>262<.*>2\.46</s);
  expect(parse(readFileSync(csv), { columns: true, cast: true })).toMatchObject([
    {
      ...{ bid: 4, required_budget: 131, required_bid_ceiling: 1.23 },
      ...{ second_bid: 3, second_required_budget: 262, second_required_bid_ceiling: 2.46 },
      ...{ single_bid: 4, single_required_budget: 131, single_required_bid_ceiling: 1.23 },
    },
  ]);
  const { allocations, wholeLevelPlan } = JSON.parse(json.stdout);
  const first = { bid: 4, requiredBudget: 131, requiredBidCeiling: 1.23 };
  expect(allocations[0].mix).toMatchObject([first, { requiredBudget: 262 }]);
  expect(wholeLevelPlan.allocations[0].mix).toMatchObject([first]);
});
