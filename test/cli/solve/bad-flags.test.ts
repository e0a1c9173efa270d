import { linkSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAmount, parseGap, parseSpend } from '../../../src/cli/flag-values';
import { readPrediction } from '../../../src/cli/solve/prediction-file';
import { solveCommand } from '../../../src/cli/solve/command';
import { ladder, table, temporaryFile } from '../../support/cli';

const TABLE = table({ a: ladder(3, 4), b: ladder(3, 3) });
const FILE = temporaryFile('two.csv', TABLE);
const FOLDER = dirname(FILE);
const BUDGET = ['--budget', '5'];
const today = (rows: string) => ['--current', temporaryFile('today.csv', `platform,cost\n${rows}`)];
const TODAY = today('a,1\nb,4\n');
const THIRD = temporaryFile('third.csv', table({ c: ladder(3, 2) }));
const SERVER = ['--server', '127.0.0.1:0'];
linkSync(FILE, join(FOLDER, 'link.csv'));

function parse(args: string[]) {
  const command = solveCommand()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  return command.parseAsync(args, { from: 'user' });
}

test.each([
  [
    'give --budget, --target-roas, --target-cpa, or a --max-spend for every',
    ['--max-spend', 'a=1'],
  ],
  ['Expected a plain number, 0 or more', ['--budget', '3,000']],
  ['Expected a plain number, 0 or more', ['--budget', '']],
  ['Expected a plain number, 0 or more', ['--budget=-1']],
  ['Expected a plain number, 0 or more', ['--budget', '1e999']],
  ['Expected a plain number above 0', ['--target-roas', '0']],
  ['cannot be used with', ['--target-roas', '2', '--target-cpa', '2']],
  ['Expected a fraction from 0 to below 1', [...BUDGET, '--gap', '5']],
  ['Expected a whole number', [...BUDGET, '--max-queries', '1.5']],
  ['Allowed choices are guided', [...BUDGET, '--algorithm', 'fast']],
  ['Expected ID=AMOUNT', [...BUDGET, '--min-spend', '5']],
  ['given twice', [...BUDGET, '--min-spend', 'a=1', '--min-spend', 'a=2']],
  ['names "c", but the platforms are "a"', [...BUDGET, '--max-spend', 'c=1']],
  ['above its --max-spend of 1', [...BUDGET, '--min-spend', 'a=2', '--max-spend', 'a=1']],
  ['--session-id needs the address of a daemon', [...BUDGET, '--session-id', 'x']],
  ['--tls needs the address of a daemon', [...BUDGET, '--tls']],
  ['--ca-file cannot be read', [...BUDGET, '--server', '127.0.0.1:0', '--ca-file', FOLDER]],
  ['only one of --json, --csv and --report', [...BUDGET, '--json', '--csv', '-']],
  ['also reads or writes it', [...BUDGET, '--csv', FILE]],
  ['also reads or writes it', [...BUDGET, '--report', join(FOLDER, 'link.csv')]],
  ['also reads or writes it', [...BUDGET, '--csv', `${FILE}.out`, '--report', `${FILE}.out`]],
  ['it is a folder', [...BUDGET, '--report', FOLDER]],
  ['its folder does not exist', [...BUDGET, '--csv', join(FOLDER, 'no', 'plan.csv')]],
  ['--predict needs a --json result', [...BUDGET, '--predict', FILE]],
  ['it has no allocations', [...BUDGET, '--predict', temporaryFile('other.json', '{"a":1}')]],
  ['standard input can be read only once', ['-', ...BUDGET, '--predict', '-']],
  ['standard input can be read only once', ['-', '--current', '-']],
  ['also reads or writes it', [...TODAY, '--csv', TODAY[1]]],
  ['--current names "c", but the platforms are "a", "b"', today('a,1\nb,1\nc,1\n')],
  ['--current has no cost for "b"; give 0', today('a,1\n')],
  ['gives "b" a cost of 9.5, but its curve ends at 9;', today('a,1\nb,9.5\n')],
  ["--max-change needs today's costs", [...BUDGET, '--max-change', '30%']],
  ['Expected a percentage such as 30%', [...TODAY, '--max-change', '30']],
  ['or a change such as +20%', [...BUDGET, '--what-if', '20%']],
  ['or a change such as +20%', [...BUDGET, '--what-if', '-101%']],
  ['or a change such as +20%', [...BUDGET, '--what-if', '-5']],
  ['with a percentage needs a --budget', ['--target-roas', '2', '--what-if', '+5%']],
  ['given 101 times', [...BUDGET, ...Array(101).fill('--what-if=1')]],
  ['but --target-value finds the budget', ['--target-value', '5', '--what-if', '3']],
  ['each decide how much to spend', ['--target-value', '5', '--min-marginal-return', '1']],
  ['Expected NAME=ID,ID', [...BUDGET, '--group', 'a,b']],
  ['--group names "x", but the platforms are', [...BUDGET, '--group', 'g=a,x']],
  ['--group "a" has the name of a platform', [...BUDGET, '--group', 'a=a,b']],
  ['share "b", but neither holds', [THIRD, ...BUDGET, '--group', 'g=a,b', '--group', 'h=b,c']],
  ['platforms and groups are "a", "b", "g"', [...BUDGET, '--group=g=a', '--min-spend=h=1']],
  ['"g" has a --min-spend of 2', ['--group=g=a,b', '--min-spend=g=2', '--max-spend=g=1']],
  ['give --budget', ['--group', 'g=a', '--max-spend', 'g=1']],
  ['--mixing none needs guided', [...BUDGET, '--algorithm', 'bisect', '--mixing', 'none']],
  ['--current needs guided', [...TODAY, '--algorithm', 'branch-out']],
  ['--from-session needs the address of a daemon', [...BUDGET, '--from-session', 'x']],
  ['--correct needs a session', [...BUDGET, ...SERVER, '--correct']],
  ['must be another', [...BUDGET, ...SERVER, '--session-id', 'x', '--from-session', 'x']],
])('refusal %#: %s', async (cause, flags) => {
  await expect(parse([FILE, ...flags])).rejects.toThrow(cause);
  expect(readFileSync(FILE, 'utf8')).toBe(TABLE);
});

test('amounts, percentages and ids that hold "=" are read', () => {
  expect([parseAmount('2.195e8'), parseAmount('.5'), parseGap('0.5%')]).toEqual([
    2.195e8, 0.5, 0.005,
  ]);
  expect(parseSpend('=1+1=5')).toEqual(new Map([['=1+1', 5]]));
});

test("--predict reads a session's JSON, and PowerShell's UTF-16", async () => {
  const json = JSON.stringify({ solution: { allocations: [{ platform_id: 'a', level: 2 }] } });
  const file = temporaryFile('session.json', Buffer.from(`\ufeff${json}`, 'utf16le'));
  const { allocations } = await readPrediction(file, [{ id: 'a' }]);
  expect(allocations).toMatchObject([{ platformId: 'a', level: 2 }]);
});
