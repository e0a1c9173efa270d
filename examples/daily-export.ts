/**
 * Prints eight weeks of four generated campaigns, as an ad platform exports them, for
 * `equibid steer`. No figure in it is any real advertiser's. The last day is 2026-03-17.
 */

interface Campaign {
  readonly name: string;
  readonly budget: number;
  /** The value of a day that spends that budget, on average. */
  readonly value: number;
  /** Value grows as cost to this power. */
  readonly elasticity: number;
  /** The most that its auctions let it spend in a day. */
  readonly reach?: number;
}

const CAMPAIGNS: readonly Campaign[] = [
  { name: 'Brand', budget: 200, value: 1500, elasticity: 0.3, reach: 85 },
  { name: 'Search', budget: 400, value: 1700, elasticity: 0.6 },
  { name: 'Shopping', budget: 300, value: 1000, elasticity: 0.55 },
  { name: 'Video', budget: 250, value: 350, elasticity: 0.45 },
];
const DAYS = 56;
/** Each week's budgets, as shares of the usual ones. */
const WEEKS = [1, 1.2, 1.2, 0.9, 0.8, 1.1, 1, 1];

let seed = 2026;

/** A factor around 1, from a Lehmer generator, so that every run prints the same. */
function luck(spread: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return 1 + spread * (2 * (seed / 2_147_483_647) - 1);
}

console.log('Day,Campaign,Budget,Cost,Conv. value');
for (let day = 0; day < DAYS; day++) {
  const date = new Date(Date.UTC(2026, 0, 21 + day)).toISOString().slice(0, 10);
  CAMPAIGNS.forEach(({ name, budget, value, elasticity, reach = Infinity }, index) => {
    const setting = budget * WEEKS[(Math.floor(day / 7) + 2 * index) % WEEKS.length];
    const cost = Math.min(setting, reach) * luck(0.15);
    const earned = value * (cost / budget) ** elasticity * luck(0.6);
    console.log([date, name, setting.toFixed(0), cost.toFixed(2), earned.toFixed(2)].join(','));
  });
}
