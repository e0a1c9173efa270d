import * as solver from '../../../src/solver';
import { codeBlocks } from '../../support/manual';

test("the manual's call runs as it is written, and raises the budget", () => {
  const [code] = codeBlocks('docs/steering.md', 'js');
  const [{ setting }] = new Function('require', `${code}; return settings;`)(() => solver);
  expect(setting).toBeGreaterThan(100);
  expect(setting).toBeLessThanOrEqual(120);
});
