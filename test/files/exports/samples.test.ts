/** The samples are made up, in the shapes of real exports. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { solve, Status } from '../../../clients/typescript';
import { addFileOptions, readPlatforms } from '../../../src/cli/landscape-files';
import { startTestDaemon } from '../../support/daemon/daemon';

const FOLDER = join(__dirname, 'samples');
const daemon = startTestDaemon();

const PLANS: [file: string, budget: number, value: number, flags?: string][] = [
  ['google-total-dashes.csv', 300, 900],
  ['google-total-dashes-utf16.csv', 300, 900],
  ['tiktok-total-of.csv', 300, 30],
  ['segment-by-device.csv', 440, 1160],
  ['curves-by-region.csv', 600, 1650],
  ['keywords-match-type.csv', 300, 21.5],
  ['amazon-sales-vs-clicks.csv', 100, 900],
  ['meta-blank-cells.csv', 300, 1000],
  ['meta-summary-row.csv', 300, 1000],
  ['meridian-marker-rows.csv', 300, 950],
  ['keywords-spacing.csv', 300, 20.4, '--exact-names'],
  ['meta-results.csv', 300, 18],
  ['meta-french.csv', 300, 1000],
  ['google-portuguese.csv', 300, 18],
  ['curves-qualified-headings.csv', 300, 950],
  ['google-simulations-sheet.csv', 300, 950],
  ['wide-curves.csv', 300, 950],
  ['wide-sparse-curves.csv', 300, 920],
  ['google-python-row.json', 6000, 15000, '--period-days=30'],
];

const REFUSALS: [file: string, message: RegExp][] = [
  ['daily-history.csv', /holds days.* equibid steer \S*daily-history.csv'? --daily-budget X$/],
  ['keywords-spacing.csv', /"desklamp" and "desk lamp" .* with --exact-names$/],
  ['wide-history.csv', /a history .* one value for all .* marketing-mix model first/],
  [
    'robyn-reallocated.csv',
    /line 1: the header \("solID", .*"optmResponseUnit"\) .* --cost-column/,
  ],
  ['google-bid-modifier.json', /a bid-modifier simulation, and those are not read/],
];

function read(file: string, flags?: string) {
  const command = addFileOptions(new Command()).parse(flags ? [flags] : [], { from: 'user' });
  return readPlatforms([join(FOLDER, file)], command.opts());
}

test.each(PLANS.map(([file, budget, value, flags]) => ({ file, budget, value, flags })))(
  '$file makes $value of $budget',
  async ({ file, budget, value, flags }) => {
    const { platforms } = await read(file, flags);
    const solution = await solve({ address: (await daemon).address, platforms, budget });
    expect(solution.status).toBe(Status.STATUS_OPTIMAL);
    expect(solution.value).toBeCloseTo(value, 9);
  },
);

test.each(REFUSALS)('%s is refused for its real cause', async (file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});

test('every sample is tried', () => {
  const tried = new Set([...PLANS, ...REFUSALS].map(([file]) => file));
  expect([...tried].sort()).toEqual(readdirSync(FOLDER).sort());
});
