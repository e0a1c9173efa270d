import stringWidth from 'string-width';
import { Problem, Solution } from '../../../src/protocol/equibid/v1/solver';
import { formatAmount, formatBid, formatPercent } from '../../../src/report/numbers';
import { planText } from '../../../src/report/plan/text';
import { textTable } from '../../../src/report/text-table';

const allocation = (platformId, cost, value, ...mix) => ({ platformId, cost, value, mix });

function textOf(solution = {}, problem = {}) {
  const platforms = ['a', 'b'].map((id) => ({ id, levels: 500 }));
  const allocations = [
    allocation('a', 1000, 4000, { level: 2, bid: 0.5, share: 1 }),
    allocation('b', 0, 0, { level: 0, share: 1 }),
  ];
  const plan = { status: 'STATUS_OPTIMAL', cost: 1000, value: 4000, queries: 15, rounds: 8 };
  return planText(
    Problem.create({ platforms, budget: 1000, ...problem }),
    Solution.create({ ...plan, allocations, ...solution }),
  );
}

test('a plan is a table, a verdict, and the queries beside the size of the ladders', () => {
  expect(textOf({ binding: 'CONSTRAINT_BUDGET', marginalReturn: 2.5 }).split('\n')).toEqual([
    'Platform  Bid         Cost     Value  ROAS  Marginal return',
    'a         0.50    1,000.00  4,000.00  4.00                -',
    'b         no bid      0.00      0.00     -                -',
    'Total             1,000.00  4,000.00  4.00',
    '',
    'OPTIMAL: value 4000 at cost 1000',
    "No plan has more value, given the shape of each platform's curve.",
    'The budget of 1,000 binds: at the margin, one more unit buys 2.50 of value.',
    '15 queries in 8 rounds, for ladders of 1,000 levels: 7.5 of 500 a platform.',
    '',
  ]);
});

test.each([
  [{ status: 'STATUS_WITHIN_GAP', upperBound: 4004 }, 'No plan is worth over 4,004 (0.1% more).'],
  [{ status: 'STATUS_STOPPED' }, 'The search is unfinished, and this is the best plan so far.\n'],
  [{ status: 'STATUS_STOPPED', allocations: [] }, 'STOPPED\nThe search is unfinished, and has no'],
  [{ status: 'STATUS_UNCERTIFIED' }, 'too irregular to prove it the best'],
])('%j claims only what was proved', (solution, words) => {
  expect(textOf(solution)).toContain(words);
  expect(textOf(solution)).not.toContain('No plan has more value');
});

test.each([
  ['CONSTRAINT_TARGET', 'costs 12.50 more than the ROAS target of 3 allows'],
  ['CONSTRAINT_MIN_SPEND', 'The minimum spend of "b" is 12.50 more than its highest bid costs'],
])('floors that break %s name it and the shortfall', (constraint, words) => {
  const infeasibility = { constraint, shortfall: 12.5, platformId: 'b' };
  const solution = { status: 'STATUS_INFEASIBLE', allocations: [], infeasibility };
  expect(textOf(solution, { targetRoas: 3 })).toContain(words);
});

test('a CPA target is spoken of as one', () => {
  const text = textOf({ binding: 'CONSTRAINT_TARGET', budgetLeft: 200 }, { targetCpa: 0.25 });
  expect(text).toMatch(/ CPA .*\na .* 0\.25 /);
  expect(text).toContain('The CPA target of 0.25 binds: to buy more, loosen it. 200 of the budget');
});

test('a mix shows its shares, beside the single bids and what they lose', () => {
  const mix = [0.25, 0.75].map((share, at) => ({ level: at + 1, bid: at + 1.5, share }));
  const single = [allocation('a', 900, 3800, { level: 1, bid: 1.5, share: 1 })];
  const allocations = [allocation('a', 1000, 4000, ...mix)];
  const text = textOf({
    allocations,
    wholeLevelPlan: { cost: 900, valueLost: 200, allocations: single },
  });
  expect(text).toContain('1.50 (25%), 2.50 (75%)  1.50 ');
  expect(text).toContain('they cost 900, for 5% less value');
  expect(textOf({ allocations })).toContain('No plan of single bids was found');
});

test.each([
  [{ maxSpend: 1000 }, 'max spend'],
  [{ minSpend: 1000 }, 'min spend'],
  [{ minSpend: 1000, maxSpend: 1000 }, 'pinned spend'],
  [{ minSpend: 999, maxSpend: 1001 }, '-'],
])('a platform with %j is held at: %s', (bounds, held) => {
  const [titles, row] = textOf({}, { platforms: [{ id: 'a', ...bounds }] }).split('\n');
  expect(row.slice(titles.indexOf('Held at'))).toBe(held);
});

test("many warnings bury neither the verdict nor a connector's failure", () => {
  const dents = Array(50).fill({ code: 'WARNING_CODE_NOT_CONCAVE', message: 'a dent' });
  const failure = { code: 'WARNING_CODE_CONNECTOR_FAILED', message: 'down\u001b[2J\nOPTIMAL' };
  const lines = textOf({ warnings: [...dents, failure] })
    .trimEnd()
    .split('\n');
  expect(lines.at(-11)).toBe('Warning: down\\u001b[2J\\u000aOPTIMAL');
  expect(lines.at(-1)).toBe('And 41 more warnings, which --json and --report list.');
});

test('columns line up whatever the script', () => {
  const lines = textTable(['検索広告', 'cafe\u0301', 'plain'].map((name) => [name, '1']));
  expect(lines.map((line) => stringWidth(line))).toEqual([11, 11, 11]);
});

test('numbers of any size keep their meaning', () => {
  const amounts = [0, 0.000123456, 1234.5, 265209118.33, 1.5e-9, 2e20].map(formatAmount);
  expect(amounts).toEqual(['0', '0.000123', '1,234.50', '265,209,118', '1.500e-9', '2.000e+20']);
  expect([0.1 + 0.2, 0.00125, 70].map(formatBid)).toEqual(['0.30', '0.00125', '70']);
  expect([1e-9, 0.404, 1 - 1e-9].map(formatPercent)).toEqual(['<0.01%', '40.4%', '>99.99%']);
});
