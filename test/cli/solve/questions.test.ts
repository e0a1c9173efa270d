import { parse } from 'csv-parse/sync';
import { readAtCost } from '../../../src/cli/solve/curves';
import { withSpendLimits } from '../../../src/cli/solve/spend-limits';
import { equibid, table, temporaryFile } from '../../support/cli';

// The steps return 4, 2 and 1 on a, and 3, 1 and 0.5 on b.
const A = [[1, 4], [3, 8], [7, 12]]; // prettier-ignore
const B = [[1, 3], [4, 6], [10, 9]]; // prettier-ignore
const FILE = temporaryFile('two.csv', table({ a: A, b: B }));
const TODAY = ['--current', temporaryFile('today.csv', 'platform,cost\na,0.5\nb,3.5\n')];

const solve = (...flags: string[]) => equibid(['solve', FILE, ...flags]);
const solution = async (...flags: string[]) => JSON.parse((await solve(...flags, '--json')).stdout);
const near = (figure: number) => expect.closeTo(figure, 9);

test("today is read between rows, and today's total is the budget", async () => {
  const { stdout, stderr } = await solve(...TODAY);
  expect(stdout).toMatch(
    /^The best plan yields 11 .*: 46.7% more value than today, at the same cost/,
  );
  expect(stderr).toBe("equibid: the budget is today's total cost, 4\n");
});

test('--max-change holds each platform near today, which the CSV shows', async () => {
  const { stdout } = await solve(...TODAY, '--max-change', '50%', '--csv', '-');
  expect(parse(stdout, { columns: true, cast: true })).toMatchObject([
    { cost: near(0.75), current_cost: near(0.5), current_value: near(2) },
    { cost: near(3.25), current_cost: near(3.5), current_value: near(5.5) },
  ]);
});

test("with no change allowed, rounding does not put today beyond today's total", async () => {
  const input = 'platform,cost\na,2.3\nb,7.1\n';
  const { code, stdout } = await equibid(['solve', FILE, '--current=-', '--max-change=0'], {
    input,
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('the same value as today')]);
});

test('what-ifs are amounts, or changes to the budget', async () => {
  const flags = ['--what-if', '-50%', '--what-if', '+25%', '--what-if', '100'];
  expect((await solution('--budget', '4', ...flags)).whatIfs).toMatchObject([
    { budget: 2, value: near(7) },
    { budget: 5, value: near(12) },
    { budget: 100, cost: 17, value: 21 },
  ]);
});

test("a target value gets its least cost, beyond today's total too, or its shortfall", async () => {
  const [reached, missed] = await Promise.all([
    solve('--target-value', '15', ...TODAY),
    solve('--target-value', '25'),
  ]);
  expect(reached.stdout).toMatch(
    /^The least cost that reaches a value of 15 is 8: 100% more value/,
  );
  expect(missed.code).toBe(3);
  expect(missed.stdout).toMatch(/^A value of 25 is out of reach by 4\./);
});

test('spending stops where the next unit returns too little', async () => {
  const { stdout } = await solve('--min-marginal-return', '1.5');
  expect(stdout).toMatch(/^Spending while a unit returns at least 1.5 costs 4 and yields 11\./);
});

test("a group's ceiling can be the only limit, and is said to bind", async () => {
  const { stdout } = await solve('--group', 'all=a,b', '--max-spend', 'all=4');
  expect(stdout).toContain('OPTIMAL: value 11 at cost 4');
  expect(stdout).toContain('The group "all" binds, at its maximum spend.');
});

test('marginal returns come from the next row, though the proof had no need to ask it', async () => {
  const { allocations, queries } = await solution('--budget', '4');
  expect(queries).toBeLessThan(6);
  expect(allocations).toMatchObject([{ marginalReturn: 1 }, { marginalReturn: 1 }]);
});

test('a group takes ids with commas, earlier groups, and ids however they are composed', () => {
  const platforms = ['x, y', 'cafe\u0301', 'z'].map((id) => ({ id }));
  const group = new Map([
    ['g', ['x, y', 'café']],
    ['h', ['g, z']],
  ]);
  expect(withSpendLimits(platforms, { group, minSpend: new Map([['h', 2]]) }).groups).toEqual([
    { id: 'g', platformIds: ['x, y', 'cafe\u0301'] },
    { id: 'h', platformIds: ['x, y', 'cafe\u0301', 'z'], minSpend: 2 },
  ]);
});

test('a cost that several levels share is read at the best of them', () => {
  const points = [[0, 1], [2, 3], [2, 5], [6, 7]].map(([cost, value]) => ({ cost, value })); // prettier-ignore
  expect([0, 1, 2, 3, 6].map((cost) => readAtCost({ id: 'a', points }, cost))).toEqual([
    { level: 1, value: 1 },
    { level: 1.5, value: 2 },
    { level: 3, value: 5 },
    { level: 3.25, value: 5.5 },
    { level: 4, value: 7 },
  ]);
});
