import { readScenarios } from '../../conformance/scenario';
import { generateMarket } from '../../conformance/solve/market';
import { optimumOf } from '../support/oracle';

const stated = readScenarios()
  .filter((scenario) => 'runs' in scenario)
  .flatMap((scenario) =>
    scenario.runs
      .filter((run) => run.expect.value !== undefined)
      .map((run) => ({ ...scenario, run })),
  );

test.each(stated)('the value in "$name" is the LP optimum', async ({ run, ...scenario }) => {
  const curves = generateMarket(scenario.market);
  const [first] = curves;
  if (run.connector?.gaps) curves[0] = { ...first, at: (level) => first.at(level - (level % 2)) };
  const problem = { ...scenario.problem, ...run.problem };
  const optimum = await optimumOf({ curves, platforms: scenario.platforms, ...problem });
  expect(optimum).toBeCloseTo(run.expect.value, 5);
});

test('no two scenarios have the same name', () => {
  const names = readScenarios().map(({ name }) => name);
  expect([...new Set(names)]).toEqual(names);
});
