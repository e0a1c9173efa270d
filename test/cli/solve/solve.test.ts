import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { equibid, ladder, table, temporaryFile } from '../../support/cli';
import { HOSTILE_NAMES, TERMINAL_CONTROL } from '../../support/hostile-names';

const A = [[1, 4], [3, 8], [7, 12]]; // prettier-ignore
const B = [[1, 3], [4, 6], [10, 9]]; // prettier-ignore
const FILE = temporaryFile('two.csv', table({ a: A, b: B }));

test('it prints a readable plan, and no progress where there is no terminal', async () => {
  const { code, stdout, stderr } = await equibid(['solve', FILE, '--budget', '5']);
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^The best plan yields 12 for a cost of 5.\n\nPlatform +Bid +Single bid +Cost +Value +ROAS +Marginal return\n/,
  );
  expect(stdout).toContain('\nOPTIMAL: value 12 at cost 5\n');
  expect(stdout).toMatch(/\d queries in \d rounds?, for ladders of 6 levels/);
});

test('several files and standard input are one problem, and --json is alone on the output', async () => {
  const files = [temporaryFile('a.csv', table({ a: A })), temporaryFile('b.csv', table({ b: B }))];
  const input = table({ dead: [[5, 0]] });
  const { stdout } = await equibid(['solve', ...files, '-', '--target-cpa', '0.5', '--json'], {
    input,
  });
  const solution = JSON.parse(stdout);
  expect(solution).toMatchObject({ status: 'STATUS_OPTIMAL', binding: 'CONSTRAINT_TARGET' });
  expect(solution.value).toBeCloseTo(14, 9);
  expect(solution.allocations[2]).toMatchObject({ platformId: 'dead', level: 0, cost: 0 });
});

test('spend bounds hold, and --csv - prints the plan alone', async () => {
  const bounds = ['--min-spend', 'b=4', '--max-spend', 'b=4', '--max-spend', 'a=2'];
  const { stdout } = await equibid(['solve', FILE, ...bounds, '--csv', '-']);
  expect(parse(stdout, { columns: true, cast: true })).toMatchObject([
    { platform: 'a', bid: 1, share: 0.5, second_bid: 2, second_share: 0.5, cost: 2, value: 6 },
    { platform: 'b', bid: 2, share: 1, second_bid: '', cost: 4, value: 6 },
  ]);
});

test('floors that cannot be met say by how much, with exit code 3', async () => {
  const floors = ['--min-spend', 'a=3', '--min-spend', 'b=4'];
  const { code, stdout } = await equibid(['solve', FILE, '--budget', '6', ...floors]);
  expect(code).toBe(3);
  expect(stdout).toContain('INFEASIBLE\nThe minimum spends add up to 1 more than the budget of 6.');
});

test('--predict takes an earlier --json result, and saves queries', async () => {
  const file = temporaryFile('long.csv', table({ a: ladder(200, 30), b: ladder(200, 20) }));
  const solve = ['solve', file, '--budget', '1300', '--algorithm', 'bisect', '--json'];
  const first = await equibid(solve);
  const second = await equibid([...solve, '--predict', '-'], { input: first.stdout });
  const [cold, warm] = [first, second].map(({ stdout }) => JSON.parse(stdout));
  expect(warm.value).toBe(cold.value);
  expect(warm.queries).toBeLessThanOrEqual(6);
  expect(cold.queries).toBeGreaterThan(12);
});

test('a table that is not concave is solved exactly', async () => {
  const spike = ladder(200, 1).map(([cost, value], at) => [cost, at < 149 ? value : value + 5000]);
  const input = table({ spike, plain: ladder(200, 1) });
  const { stdout } = await equibid(['solve', '-', '--budget', '22504', '--json'], { input });
  expect(JSON.parse(stdout)).toMatchObject({ status: 'STATUS_OPTIMAL', value: 5152 });
});

describe('hostile names stay text', () => {
  // The dent in each curve puts the name in a warning too.
  const dented = [[1, 1], [2, 9], [3, 10]]; // prettier-ignore
  const input = table(Object.fromEntries(HOSTILE_NAMES.map((name) => [name, dented])));

  test('on the terminal, in CSV and in HTML', async () => {
    const [csv, html] = [temporaryFile('plan.csv'), temporaryFile('plan.html')];
    const flags = ['--budget', '99', '--csv', csv, '--report', html];
    const { code, stdout, stderr } = await equibid(['solve', '-', ...flags], { input });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^\\u001b\[2J.*evil +3 /m);
    expect(stdout).toMatch(/^Warning: .*evil/m);
    expect(stdout + stderr).not.toMatch(TERMINAL_CONTROL);
    expect(readFileSync(csv, 'utf8')).toContain('\r\n"\'=1+1",');
    expect(readFileSync(html, 'utf8')).not.toMatch(/<script>window|<img src=x/);
  });

  test('in JSON, which still holds them exactly', async () => {
    const { stdout } = await equibid(['solve', '-', '--budget', '99', '--json'], { input });
    expect(stdout).not.toMatch(TERMINAL_CONTROL);
    const ids = JSON.parse(stdout).allocations.map(({ platformId }) => platformId);
    expect(ids.sort()).toEqual(HOSTILE_NAMES.toSorted());
  });

  test('in errors', async () => {
    const flags = ['--budget', '1', '--min-spend', '\u001b[31mnobody=1'];
    const { code, stderr } = await equibid(['solve', '-', ...flags], { input });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^equibid: --min-spend names "\\u001b\[31mnobody", but the platforms/);
    expect(stderr).not.toMatch(TERMINAL_CONTROL);
  });
});
