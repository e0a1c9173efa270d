/** The release's CLI calls give what they gave: with its CLI and today's daemon, and with today's CLI. */
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { ladder, startProgram, table, temporaryFile } from '../../support/cli';
import { connect } from '../../support/daemon/raw-client';
import { day, history, problemOf } from '../../support/daemon/steered';
import { ROOT } from '../../support/manual';
import { buildRelease, like, RELEASE, serve } from './release';

jest.setTimeout(600_000);

/** Sentences, times, and the path that a search takes are no part of the promise. */
const FREE = [
  'message',
  'createTime',
  'updateTime',
  'queries',
  'rounds',
  'history',
  'landscapes',
  'marginalReturn',
  'marginal_return',
  'wholeLevelPlan',
];

const FILES = {
  SMALL: temporaryFile('small.csv', table({ a: ladder(3, 5), b: ladder(3, 3), dead: [[5, 0]] })),
  LONG: temporaryFile('long.csv', table({ a: ladder(200, 30), b: ladder(200, 20) })),
  GERMAN: temporaryFile(
    'german.csv',
    'Name;Gebot;Preis;Klicks\nA;0,5;1.200,50;90\nA;1,0;4.100,00;165\nB;0,4;900,00;38\n',
  ),
  PLAN: temporaryFile(
    'plan.json',
    '{"allocations":[{"platformId":"a","level":30},{"platformId":"b","level":20}]}',
  ),
};

/** In order, on one daemon, each with its exit code. */
const CALLS: [call: string, code: number][] = [
  ['solve SMALL --budget 7 --algorithm exhaustive --session-id small --json', 0],
  ['solve LONG --target-roas 1 --gap 0 --session-id roas --json', 0],
  [
    'solve LONG --target-cpa 0.5 --budget 1500 --algorithm bisect --predict PLAN --session-id cpa --json',
    0,
  ],
  ['solve LONG --budget 1300 --algorithm branch-out --csv -', 0],
  ['solve SMALL --min-spend b=4 --max-spend b=4 --max-spend a=2 --max-spend dead=0 --csv -', 0],
  ['solve SMALL --budget 6 --min-spend a=3 --min-spend b=4 --session-id floors --json', 3],
  [
    'solve GERMAN --budget 2000 --platform-column Name --bid-column Gebot --cost-column Preis --value Klicks=50 --decimal-mark , --csv -',
    0,
  ],
  ['solve SMALL --budget 5 --algorithm exhaustive --max-queries 2 --session-id twice --json', 0],
  ['sessions show twice --json', 0],
  ['solve SMALL --budget 5 --algorithm exhaustive --session-id twice --json', 0],
  ['solve SMALL --budget 6 --session-id twice --json', 1],
  ['sessions delete small', 0],
  ['sessions show small --json', 1],
  ['solve SMALL --budget much', 2],
  ['solve SMALL', 2],
];

async function run(root: string, call: string, EQUIBID_SERVER?: string) {
  const args = call.split(' ').map((word) => FILES[word] ?? word);
  const main = join(root, 'dist/src/cli/main.js');
  return startProgram(process.execPath, [main, ...args], { env: { EQUIBID_SERVER } }).ended;
}

async function transcript(cli: string, daemon: string) {
  const { address } = await serve(daemon);
  const results = [];
  for (const [call] of [...CALLS, ['sessions list --json']]) {
    const { code, stdout } = await run(cli, call, address);
    const output = call.endsWith('--csv -')
      ? parse(stdout, { cast: true, columns: true, bom: true })
      : stdout.startsWith('{')
        ? JSON.parse(stdout)
        : stdout;
    // Ids that the daemon made up differ from run to run.
    if (output.sessions)
      output.sessions = output.sessions.filter(({ sessionId }) => sessionId.length < 9);
    results.push({ call, code, output });
  }
  return results;
}

let released: Awaited<ReturnType<typeof transcript>>;

beforeAll(async () => {
  await buildRelease();
  released = await transcript(RELEASE, RELEASE);
  expect(released.map(({ code }) => code)).toEqual([...CALLS.map(([, code]) => code), 0]);
});

test.each([
  ['the released CLI', RELEASE],
  ["today's CLI", ROOT],
])("%s gives the same exit codes, JSON and CSV with today's daemon", async (_, cli) => {
  expect(await transcript(cli, ROOT)).toMatchObject(like(released, FREE) as object[]);
});

test('the released CLI lists and deletes a steering session', async () => {
  const { address } = await serve(ROOT);
  const request = { problem: problemOf('ab'), date: day(3), outcomes: history('ab', 3) };
  await connect(address).steer({ sessionId: 'live', ...request });
  expect((await run(RELEASE, 'sessions list', address)).stdout).toMatch(/^live +OPEN +2 /m);
  expect(await run(RELEASE, 'sessions delete live', address)).toMatchObject({ code: 0 });
});

test.each(['solve', 'serve', 'sessions list', 'sessions show', 'sessions delete'])(
  'equibid %s keeps every flag and variable',
  async (command) => {
    const [before, now] = await Promise.all(
      [RELEASE, ROOT].map(async (root) =>
        (await run(root, `${command} --help`)).stdout.match(/--[a-z-]+|EQUIBID_\w+/g),
      ),
    );
    expect(now).toEqual(expect.arrayContaining(before!));
  },
);
