import type { Demand } from '../../../src/solver/search/guided/price/demand';
import { bindingPrice } from '../../../src/solver/search/guided/price/price';

/** Searches the demand of one platform, which buys `levels` steps for each unit of price. */
function search(
  outcome: (price: number) => { cost: number; value: number; guessed: number },
  constraints: { budget?: number; targetRoas?: number },
  guess: number,
  levels = 1_000_000,
) {
  const tried: number[] = [];
  const demand: Demand = {
    highestPrice: 10,
    at(price) {
      tried.push(price);
      return { ...outcome(price), steps: Math.round(price * levels) };
    },
  };
  const limits = { budget: constraints.budget ?? Infinity, roas: constraints.targetRoas ?? 0 };
  for (const steps = bindingPrice([demand], limits, guess, levels); ;) {
    const next = steps.next();
    if (next.done) return { ...next.value, tried };
  }
}

test("models that miss the target at every price give the target's price in a few tries", () => {
  const outcome = (price: number) => ({ cost: price, value: 3.6 * price, guessed: price / 4 });
  const { low, high, tried } = search(outcome, { targetRoas: 4 }, 0.249);
  expect([low, high]).toEqual([0.25, 0.25]);
  expect(tried.length).toBeLessThanOrEqual(3);
});

test('a guess that is a few levels off a long ladder is not left far behind', () => {
  const outcome = (price: number) => ({ cost: price, value: 1, guessed: 0 });
  const { low, high, tried } = search(outcome, { budget: 1.000_003_2 }, 1);
  expect(low).toBeLessThanOrEqual(1.000_003_2);
  expect(high).toBeGreaterThanOrEqual(1.000_003_2);
  expect(Math.max(...tried)).toBeLessThan(1.000_1);
});
