import { expectOracleAgrees } from './against-oracle';

test("any mix of the planner's questions gets the answer that HiGHS gives", async () => {
  expect(await expectOracleAgrees(10_001, 250)).toContain('optimal');
});
