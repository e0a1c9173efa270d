import { equibid, ladder, table, temporaryFile } from '../support/cli';
import { buildRelease, RELEASE, serve } from './released/release';

const FILE = temporaryFile('two.csv', table({ a: ladder(3, 5), b: ladder(3, 3) }));

test('a plan from a daemon that ignored a limit is refused, and any other is given', async () => {
  await buildRelease();
  const { address } = await serve(RELEASE);
  const solve = ['solve', FILE, '--budget', '9', '--server', address];
  expect(await equibid(solve)).toMatchObject({ code: 0, stderr: '' });
  expect(await equibid([...solve, '--group', 'g=a,b', '--max-spend', 'g=2'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('too old for --group'),
  });
  // With no budget the daemon sees no limit at all, and refuses before it says its revision.
  expect(await equibid(['solve', FILE, '--target-value', '5', '--server', address])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('too old for --target-value'),
  });
}, 600_000);
