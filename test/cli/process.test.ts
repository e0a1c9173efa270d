import { readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { ProgressLine } from '../../src/cli/solve/progress-line';
import { equibid, ladder, startEquibid, table, temporaryFile } from '../support/cli';

test('--help lists the commands, and --version is that of the package', async () => {
  const [help, shown] = await Promise.all([equibid(['--help']), equibid(['--version'])]);
  expect(help.code).toBe(0);
  expect(help.stdout).toMatch(/^ {2}solve .*^ {2}serve .*^ {2}sessions /ms);
  expect(shown.stdout).toBe(`${version}\n`);
});

test('a misspelt flag is one line with a suggestion, and exit code 2', async () => {
  expect(await equibid(['solve', 'a.csv', '--budgt', '5'])).toEqual({
    code: 2,
    stdout: '',
    stderr: "equibid: unknown option '--budgt' (Did you mean --budget?)\n",
  });
});

test('a reader that leaves early is no failure, and the files are still written', async () => {
  const csv = temporaryFile('plan.csv');
  const input = table({ a: ladder(3, 4) });
  const { child, ended } = startEquibid(['solve', '-', '--budget', '4', '--csv', csv], { input });
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
  expect(readFileSync(csv, 'utf8')).toContain('"a",2,1');
});

test('progress is one line that fits the terminal, redrawn now and then, and wiped', () => {
  jest.useFakeTimers();
  const written: string[] = [];
  const line = new ProgressLine({
    isTTY: true,
    columns: 45,
    write: (text) => !!written.push(text),
  });
  const round = {
    sessionId: '\u001b',
    rounds: 2,
    queries: 10,
    pending: 5,
    value: 1500,
    upperBound: 1600,
  };
  line.show(round);
  line.show(round);
  jest.advanceTimersByTime(100);
  line.show({ ...round, upperBound: 1234567.8 });
  line.clear();
  jest.useRealTimers();
  expect(written).toEqual([
    '\r\u001b[KRound 3: 15 queries, plan 1,500, bound 1,600',
    '\r\u001b[KRound 3: 15 queries, plan 1,500',
    '\r\u001b[K',
  ]);
});
