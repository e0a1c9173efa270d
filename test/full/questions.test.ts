import { expectOracleAgrees } from '../solver/questions/against-oracle';

test("2,000 mixes of the planner's questions get the answers that HiGHS gives, with every cause of failure", async () => {
  expect([...(await expectOracleAgrees(1, 2000))].sort()).toEqual(
    'budget group-max-spend group-min-spend max-change min-spend mixing optimal target target-value'.split(
      ' ',
    ),
  );
}, 600_000);
