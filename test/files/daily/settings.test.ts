import type { DailyOptions } from '../../../src/files/daily/export';
import { HEADER, lines, march, read } from '../../support/daily-exports';

/** Each campaign's kind of setting, and its first and last setting. */
async function settingsOf(files: string[][], options?: DailyOptions) {
  const { campaigns, notes } = await read(files, march(15), options);
  const settings = campaigns.map(({ kind, outcomes }) => [
    kind.name,
    kind.control,
    outcomes[0].setting,
    outcomes.at(-1)!.setting,
  ]);
  return { settings, notes };
}

const BY_SPEND = ['daily spend', 'budget', undefined, undefined];
/** Campaign a costs 100 for a week and then 200, with these cells after its figures. */
const weeks = (headings: string, first: string, second: string) => [
  `${HEADER},${headings}`,
  ...lines(1, 14, (day) => (day <= 7 ? `a,100,300,${first}` : `a,200,500,${second}`)),
];

describe('a budget column that lies', () => {
  test("today's budget on every past row is no setting", async () => {
    const { settings, notes } = await settingsOf([weeks('Budget', '200', '200')]);
    expect(settings).toEqual([BY_SPEND]);
    expect(notes).toMatch(/"Budget" never changes.*the settings are daily spend/);
  });

  test("two exports that each repeat their own day's budget make no history of it", async () => {
    const [header, ...rows] = weeks('Budget', '150', '200');
    const files = [rows.slice(0, 7), rows.slice(7)].map((week) => [header, ...week]);
    expect((await settingsOf(files)).settings).toEqual([BY_SPEND]);
  });

  test('beside a true history, a budget that the costs belie is not believed', async () => {
    const file = [
      ...weeks('Budget', '100', '200'),
      ...lines(1, 14, () => 'steady,50,100,50'),
      ...lines(1, 14, (day) => `cut,${day < 10 ? 400 : 50},100,50`),
    ];
    const { settings, notes } = await settingsOf([file]);
    expect(settings).toEqual([
      ['daily budget', 'budget', 100, 200],
      ['daily budget', 'budget', 50, 50],
      BY_SPEND,
    ]);
    expect(notes).toMatch(/the setting is daily spend: "cut"/);
  });

  test('a budget in cents or for a lifetime is not believed', async () => {
    const { settings } = await settingsOf([weeks('daily_budget', '10000', '20000')]);
    expect(settings).toEqual([BY_SPEND]);
  });

  test('it still shows that a budget is not spent', async () => {
    const { notes } = await settingsOf([weeks('Budget', '500', '500')]);
    expect(notes).toMatch(/spends under half its budget, so a higher one buys nothing: "a"/);
  });
});

test('a file without settings is steered by daily spend, and says so', async () => {
  const { settings, notes } = await settingsOf([weeks('Clicks', '5', '9')]);
  expect(settings).toEqual([BY_SPEND]);
  expect(notes).toContain('no column gives the budgets or bids, so the settings are daily spend');
});

test.each([
  ['campaign_budget_amount_micros', '100000000', '200000000', ['daily budget', 'budget', 100, 200]],
  ['Target ROAS', '400%', '350%', ['target ROAS', 'target-roas', 4, 3.5]],
  ['Budget,Target CPA', '500,20', '500,24', ['target CPA', 'bid', 20, 24]],
  ['Budget,Max. CPC', '100,0.5', '200,0.6', ['daily budget', 'budget', 100, 200]],
  ['Budget', 'Using ad set budget', '--', BY_SPEND],
])('the setting under %s is found', async (headings, first, second, expected) => {
  expect((await settingsOf([weeks(headings, first, second)])).settings).toEqual([expected]);
});

test('the budget of a day is not summed over its segments', async () => {
  const [header, ...mobile] = weeks('Budget,Device', '200,mobile', '400,mobile');
  const desktop = mobile.map((row) => row.replace('mobile', 'desktop'));
  const { settings } = await settingsOf([[header, ...mobile, ...desktop]]);
  expect(settings).toEqual([['daily budget', 'budget', 200, 400]]);
});

test('the options name a column, say what it holds, or set all aside', async () => {
  const file = weeks('Budget,Dial', '100,1', '200,2');
  await expect(settingsOf([file], { settingColumn: 'Dial' })).rejects.toThrow(/control option/);
  const named = await settingsOf([file], { settingColumn: 'Dial', control: 'bid' });
  expect(named.settings).toEqual([['bid', 'bid', 1, 2]]);
  expect((await settingsOf([file], { settingColumn: false })).settings).toEqual([BY_SPEND]);
});
