import { generateMarket } from '../../conformance/market';
import { readScenarios } from '../../conformance/scenario';
import { optimumOf } from '../support/oracle';

const stated = readScenarios().flatMap((scenario) =>
  scenario.runs.flatMap(({ problem, expect: { value } }) => {
    return value === undefined
      ? []
      : [{ ...scenario, problem: { ...scenario.problem, ...problem }, value }];
  }),
);

test.each(stated)('the value in "$name" is the LP optimum', async (scenario) => {
  const curves = generateMarket(scenario.market);
  const optimum = await optimumOf({ curves, platforms: scenario.platforms, ...scenario.problem });
  expect(optimum).toBeCloseTo(scenario.value, 5);
});
