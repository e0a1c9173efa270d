import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { equibid, startProgram } from '../support/cli';
import { MAIN, startTestDaemon } from '../support/daemon/daemon';
import { fileOf } from '../support/landscapes';
import { googleRow, metaReply } from '../clients/typescript/landscapes/replies';
import { workbook } from './formats/xlsx';

test('a workbook, saved replies and standard input are solved as one, by their flags', async () => {
  const table = (name: string) => [
    ['Brand', 'Outlay', 'Visits'],
    [name, 10, 50],
  ];
  const files = [
    fileOf(workbook({ Old: table('print'), New: table('tv') }), 'plan.xlsx'),
    fileOf(googleRow(), 'google.json'),
    fileOf(metaReply(), 'feed.json'),
  ];
  const flags =
    '--sheet New --platform-column brand --cost-column outlay --no-bid-column --period-days 14 ' +
    '--value conversion-value --value visits=2 --value actions=4 --meta-spend-unit cents ' +
    '--simulation CPC_BID --encoding cp949 --decimal-mark , --budget 5000 --json';
  const input = encode('Brand;Outlay;Visits\n검색;1.200;3.000\n', 'cp949');
  const { stdout, stderr } = await equibid(['solve', ...files, '-', ...flags.split(' ')], {
    input,
  });

  const plan = JSON.parse(stdout).allocations.map((at) => [at.platformId, at.cost, at.value]);
  expect(plan).toEqual([
    ['feed', 140, 280],
    ['google-campaign-11', 181, 601],
    ['tv', 10, 100],
    ['검색', 1200, 6000],
  ]);
  expect(stderr).toContain('scaled from 1 day to the budget\'s 14 days: "feed"');
});

test("a refusal names the flag, and leaves the user's words as they are", async () => {
  const input = 'platform,cost,spend,value\na,1,2,3\n';
  expect(await equibid(['solve', '-', '--budget=1'], { input })).toEqual({
    code: 2,
    stdout: '',
    stderr:
      'equibid: standard input, line 1: "cost" or "spend" could be the cost. ' +
      'Choose with --cost-column\n',
  });
  const { stderr } = await equibid(['solve', '-', '--budget=1', '--value=the blue option'], {
    input: 'cost\n1',
  });
  expect(stderr).toContain('has no "the blue option"');
});

test('standard input without an end is refused', async () => {
  const script = 'yes a,1,2,3 | "$0" "$1" solve - --budget 1';
  const { code, stderr } = await startProgram('sh', ['-c', script, process.execPath, MAIN]).ended;
  expect([code, stderr]).toEqual([2, 'equibid: standard input is over the limit of 64 MiB\n']);
});

test('the example spreads a budget over the APIs of its stand-in', async () => {
  const example = join(__dirname, '../../dist/examples/ad-apis/main.js');
  const env = { EQUIBID_SERVER: (await startTestDaemon()).address };
  const { code, stdout } = await startProgram(process.execPath, [example], { env }).ended;
  expect(code).toBe(0);
  expect(stdout).toMatch(/^STATUS_OPTIMAL: value [\d.]+ at cost 3000.00$/m);
  expect(stdout.match(/^\S+(?=: bid \d)/gm)).toEqual([
    'google-campaign-11',
    'google-campaign-12',
    'meta-feed',
    'microsoft-keyword-31',
  ]);
});
