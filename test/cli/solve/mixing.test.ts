import { solve as solveThroughClient } from '../../../clients/typescript';
import { readPlatforms } from '../../../src/files';
import { equibid, ladder, table, temporaryFile } from '../../support/cli';
import { startTestDaemon } from '../../support/daemon/daemon';

// At a spend of 150, tv yields 100 between its rows, and 300 as a mix of nothing and 300.
const S_CURVE = temporaryFile(
  's.csv',
  'channel,spend,response\ntv,100,20\ntv,200,180\ntv,300,600\n',
);

async function solve(file: string, ...flags: string[]) {
  const { stdout, stderr } = await equibid(['solve', file, ...flags, '--json']);
  return { ...JSON.parse(stdout), stderr };
}

test('a curve of spend is read between its rows, with a note only where that matters', async () => {
  const [inDent, beyond] = await Promise.all(
    ['150', '300'].map((b) => solve(S_CURVE, '--budget', b)),
  );
  expect(inDent).toMatchObject({ status: 'STATUS_OPTIMAL', value: expect.closeTo(100, 9) });
  expect(inDent.stderr).toContain('would mix distant levels of "tv", and claim a value of 300');
  expect(beyond).toMatchObject({ value: 600, stderr: '' });
});

test('a plan of spends has no bids to set or split', async () => {
  const { stdout } = await equibid(['solve', S_CURVE, '--budget', '150']);
  expect(stdout).toMatch(/^Platform +Cost +Value/m);
  expect(stdout).not.toMatch(/\bbids?\b/i);
});

test.each([['--mixing=any'], ['--algorithm=bisect']])(
  'with %s distant levels are mixed, and a note says what that overstates',
  async (flag) => {
    const { value, stderr } = await solve(S_CURVE, '--budget', '150', flag);
    expect(value).toBeCloseTo(300, 9);
    expect(stderr).toContain('its amounts yield 200 less than it says');
  },
);

test('the same figures as bids are mixed freely', async () => {
  const bids = temporaryFile('bids.csv', table({ tv: [[100, 20], [200, 180], [300, 600]] })); // prettier-ignore
  expect(await solve(bids, '--budget', '150')).toMatchObject({
    value: expect.closeTo(300, 9),
    stderr: '',
  });
});

test('a concave curve of spend is still only asked what the search needs', async () => {
  const rows = ladder(200, 30).map((point) => `a,${point}\n`);
  const file = temporaryFile('concave.csv', `channel,spend,response\n${rows.join('')}`);
  expect(await solve(file, '--budget', '900')).toMatchObject({ value: 900, volunteered: 0 });
});

test('without mixing, the best levels are found however far from the mixed plan they lie', async () => {
  // The mixed plan spends all on the lump, which does not fit whole.
  const file = temporaryFile('lump.csv', table({ lump: [[1000, 99_000]], b: ladder(200, 1) }));
  expect(await solve(file, '--budget', '901', '--mixing', 'none')).toMatchObject({
    status: 'STATUS_OPTIMAL',
    value: 30,
    volunteered: 199,
  });
});

test('a session resumes with the mixing that it was stored with', async () => {
  const { address } = await startTestDaemon();
  const { platforms } = await readPlatforms([S_CURVE]);
  await solveThroughClient({ address, sessionId: 'old', platforms, budget: 150, maxQueries: 0 });
  const flags = ['--budget', '150', '--server', address, '--session-id'];
  const [old, fresh] = await Promise.all(['old', 'new'].map((id) => solve(S_CURVE, ...flags, id)));
  expect([old.value, fresh.value]).toEqual([expect.closeTo(300, 9), expect.closeTo(100, 9)]);
  expect((await solve(S_CURVE, ...flags, 'new')).value).toBe(fresh.value);
});
