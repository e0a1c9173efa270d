import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { listSessions } from '../../clients/typescript';
import { version } from '../../package.json';
import { ProgressLine } from '../../src/cli/progress-line';
import { equibid, ladder, startEquibid, table, temporaryFile } from '../support/cli';
import { startTestDaemon } from '../support/daemon';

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

describe('Ctrl-C', () => {
  /** A search of thousands of rounds, which this process's daemon has only begun. */
  async function longSolve() {
    const daemon = await startTestDaemon();
    const platforms = Array.from({ length: 400 }, (_, at) => [`p${at}`, ladder(30, 10 + at / 20)]);
    const flags = ['--budget', '9e4', '--algorithm', 'bisect', '--server', daemon.address];
    const run = startEquibid(['solve', '-', ...flags], {
      input: table(Object.fromEntries(platforms)),
    });
    while ((await listSessions({ address: daemon.address }).next()).done) await sleep(10);
    return { daemon, ...run };
  }

  test('prints the best plan so far and the session to resume, with exit code 130', async () => {
    const { child, ended } = await longSolve();
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    expect(code).toBe(130);
    expect(stdout).toMatch(/^STOPPED: value .*^Session: [\w-]+$/ms);
  });

  test('twice gives up on a daemon that is gone, and names the session', async () => {
    const { daemon, child, output, ended } = await longSolve();
    await daemon.stop();
    for (const cue of ['reconnecting', 'Ctrl-C again']) {
      while (!output.stderr.includes(cue)) await sleep(10);
      child.kill('SIGINT');
    }
    const { code, stdout, stderr } = await ended;
    expect([code, stdout]).toEqual([130, '']);
    expect(stderr).toMatch(/resume with --session-id [\w-]{36}\n/);
  });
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
