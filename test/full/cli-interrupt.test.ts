import { setTimeout as sleep } from 'node:timers/promises';
import { listSessions } from '../../clients/typescript';
import { ladder, startEquibid, table } from '../support/cli';
import { startTestDaemon } from '../support/daemon/daemon';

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
