import { getSession, solve as solveThroughClient } from '../../../clients/typescript';
import { equibid, ladder, table } from '../../support/cli';
import { startTestDaemon } from '../../support/daemon/daemon';

const RIGHT = { a: ladder(200, 30), b: ladder(200, 20) };
const MISTYPED = { ...RIGHT, b: ladder(200, 200) };

let address: string;
beforeAll(async () => ({ address } = await startTestDaemon()));

async function solve(platforms, ...flags: string[]) {
  const input = typeof platforms === 'string' ? platforms : table(platforms);
  const ended = await equibid(['solve', '-', '--server', address, '--json', ...flags], { input });
  return { ...ended, ...(ended.stdout && JSON.parse(ended.stdout)) };
}

test('--from-session pays for no answer again, and minds figures that differ', async () => {
  await solve(RIGHT, '--budget=1300', '--session-id=first');
  const before = await getSession('first', { address });
  const flags = ['--budget=1300', '--from-session=first'];
  const [copied, refused, corrected, cold] = await Promise.all([
    solve(RIGHT, ...flags),
    solve(MISTYPED, ...flags),
    solve(MISTYPED, ...flags, '--correct'),
    solve(MISTYPED, '--budget=1300'),
  ]);
  expect(copied).toMatchObject({ status: 'STATUS_OPTIMAL', value: 1300, queries: 0 });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/"b".*give --correct/) });
  expect(corrected.value).toBeCloseTo(cold.value, 6);
  expect((await getSession('first', { address })).landscapes).toEqual(before.landscapes);
});

test('--correct puts a finished session right', async () => {
  const flags = ['--budget=1300', '--session-id=typo'];
  await solve(MISTYPED, ...flags);
  const corrected = await solve(RIGHT, ...flags, '--correct');
  expect(corrected).toMatchObject({ status: 'STATUS_OPTIMAL', value: 1300 });
  expect(corrected.stderr).toMatch(/the files' figures replace \d+ answers from session "typo"/);
  expect(await solve(RIGHT, ...flags)).toMatchObject({ code: 0, value: 1300 });
});

test('a session that is missing, or of another problem, is refused in the words of flags', async () => {
  await solve(RIGHT, '--budget=5', '--session-id=five');
  const [missing, other] = await Promise.all([
    solve(RIGHT, '--budget=5', '--from-session=nothing'),
    solve(RIGHT, '--budget=6', '--session-id=five'),
  ]);
  expect(missing.stderr).toContain('--from-session names "nothing", but the daemon has no such');
  expect(other).toMatchObject({ code: 1, stderr: expect.stringContaining('--from-session five') });
});

test('copied answers are matched by bid, and do not hide a dent that they never met', async () => {
  const header = 'platform,bid,cost,value\n';
  await solve(`${header}a,1,1,10\na,2,2,15\na,3,3,16\n`, '--budget=1', '--session-id=short');
  const longer = `${header}a,0.5,0.5,6\na,1,1,10\na,2,2,15\na,3,3,16\na,4,4,400\n`;
  expect(await solve(longer, '--budget=1', '--from-session=short')).toMatchObject({
    status: 'STATUS_OPTIMAL',
    value: expect.closeTo(100, 9),
  });
});

test('a struck level is shown, and the files give it back only with --correct', async () => {
  const platforms = [{ id: 'a', bids: [1, 2], connector: () => ({ cost: 1, value: 3 }) }];
  const answers = [{ platformId: 'a', level: 2, unavailable: true as const }];
  await solveThroughClient({ address, sessionId: 'struck', platforms, budget: 9, answers });
  const { stdout } = await equibid(['sessions', 'show', 'struck', '--server', address]);
  expect(stdout).toContain('left out of plan and proof: level 2 of "a".');

  const flags = ['--budget=9', '--session-id=struck'];
  expect((await solve({ a: ladder(2, 3) }, ...flags)).stderr).toContain('"a" at level 2;');
  expect((await solve({ a: ladder(2, 3) }, ...flags, '--correct')).value).toBe(6);
});
