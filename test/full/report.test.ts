import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openReport } from '../support/browser';
import { ladder, table, temporaryFile } from '../support/cli';
import { HOSTILE_NAMES } from '../support/hostile-names';

declare const echarts: typeof import('echarts');

const THREE = table({ video: ladder(200, 10), search: ladder(200, 30), social: ladder(200, 20) });
const NARROW = { viewport: { width: 360, height: 740 } };

/** The data of each series of the first chart under a selector. */
const seriesOf = (page, selector) =>
  page.$eval(`${selector} .chart`, (chart) =>
    echarts
      .getInstanceByDom(chart)
      .getOption()
      .series.map(({ data }) => data),
  );
const overflowOf = (page) => page.evaluate('document.documentElement.scrollWidth - innerWidth');

test('it shows the bids, the limit, the curves, the totals and the search, and loads nothing', async () => {
  const { page, texts, faults, solution } = await openReport(THREE, ['--budget', '1400']);
  expect(await texts('#bids tbody th')).toEqual(['search', 'social', 'video']);
  expect(await texts('#bids tbody td:nth-child(2)')).toEqual(['30', '20', '10']);
  // The best step left is search's 31st, which buys 30 for 61.
  expect(await texts('#binding')).toEqual([
    'The budget of 1,400 binds: at the margin, one more unit buys 0.492 of value.',
  ]);
  expect(await texts('.binds dt')).toEqual(['Cost']);

  const [measured, chosen] = await seriesOf(page, '#curves');
  expect(chosen).toEqual([[900, 900]]);
  expect(measured).toHaveLength(201);
  expect(measured).toEqual(measured.map(([cost]) => [cost, 30 * Math.sqrt(cost)]));
  expect(await seriesOf(page, '#totals')).toEqual(Array(2).fill([900, 400, 100]));
  const [bound, plan] = await seriesOf(page, '#history');
  expect(plan).toHaveLength(solution.rounds + 1);
  expect(plan.at(-1)).toEqual([solution.rounds, 1400]);
  expect(bound.at(-1)[1]).toBeCloseTo(1400, 6);
  expect(await page.locator('.chart svg >> visible=true').count()).toBe(6);

  const [download] = await Promise.all([page.waitForEvent('download'), page.click('a[download]')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('\r\n"search",30,1,');
  expect(faults).toEqual([]);
});

test('it shows today beside the plan, and marks today, the plan and the what-ifs', async () => {
  const today = temporaryFile('today.csv', 'platform,cost\nsearch,100\nsocial,400\nvideo,900\n');
  const flags = ['--current', today, '--what-if=-75%', '--group=<i>=video', '--max-spend=<i>=100'];
  const { page, texts, faults } = await openReport(THREE, flags);
  expect(await texts('#answer')).toEqual([expect.stringContaining('40% more value than today')]);
  expect((await texts('#bids tbody tr:first-child td')).slice(0, 7).join(' ')).toBe(
    '30 100.00 900.00 +800% 300.00 900.00 +200%',
  );
  expect(await texts('#groups tbody th')).toEqual(['<i>']);
  expect(await texts('#what-ifs tbody td')).toContain('700.00');

  const [line, ...marks] = await seriesOf(page, '#budgets');
  expect(marks).toEqual([[[350, 700]], [[1400, 1400]], [[1400, 1000]]]);
  expect(line).toEqual(expect.arrayContaining([[0, 0], [350, 700], [1400, 1400]])); // prettier-ignore
  expect((await seriesOf(page, '#curves')).slice(1)).toEqual([[[900, 900]], [[100, 300]]]);
  expect((await seriesOf(page, '#totals')).slice(0, 2)).toEqual([[100, 400, 900], [900, 400, 100]]); // prettier-ignore

  const clipped = await page.$$eval(
    '.scroll',
    (all) => all.filter((box) => box.scrollWidth > box.clientWidth).length,
  );
  await page.setViewportSize(NARROW.viewport);
  expect([clipped, await overflowOf(page), faults]).toEqual([0, 0, []]);
});

test('a plan of spends says what to spend, and has no search to show', async () => {
  const input = 'channel,spend,response\ntv,100,20\ntv,200,180\ntv,300,600\n';
  const { texts, faults } = await openReport(input, ['--budget', '150']);
  expect(await texts('td.strong')).toEqual(['150.00', '150.00']);
  expect(await texts('figure em')).toEqual(['Spend: 150']);
  expect(await texts('.note')).toEqual([expect.stringContaining('only neighbouring levels')]);
  expect([await texts('#history'), faults]).toEqual([[], []]);
});

test('it fits a phone, and names a target that binds', async () => {
  const input = table({ [`${'long'.repeat(60)} 7`]: ladder(200, 30), short: ladder(200, 20) });
  const { page, texts } = await openReport(input, ['--target-roas', '2'], NARROW);
  expect(await overflowOf(page)).toBe(0);
  expect(await texts('.binds dt')).toEqual(['ROAS']);
  expect(await texts('#totals text')).toContainEqual(expect.stringMatching(/^long.*….*long 7$/));
});

test('it says what period saved replies cover', async () => {
  const reply = readFileSync(join(__dirname, '../../../shared/google-ads/keyword.json'), 'utf8');
  const { texts } = await openReport(reply, ['--budget', '100']);
  expect(await texts('.note')).toContainEqual(expect.stringContaining('7 days'));
});

test('the bids can be read without scripts', async () => {
  const { texts } = await openReport(THREE, ['--budget', '1400'], { javaScriptEnabled: false });
  expect(await texts('#bids tbody td:nth-child(2)')).toEqual(['30', '20', '10']);
});

test('without a plan it says why, and shows no bids or empty charts', async () => {
  const { texts, faults } = await openReport(THREE, ['--budget', '10', '--min-spend', 'video=25']);
  expect(await texts('#answer, #proof')).toEqual([
    'No plan keeps every limit.',
    'The minimum spends add up to 15 more than the budget of 10.',
  ]);
  expect([await texts('section'), faults]).toEqual([[], []]);
});

test('1,000 platforms are paged and searched, and only those in view are drawn', async () => {
  const platforms = Array.from({ length: 1000 }, (_, at) => [
    `keyword ${at}`,
    ladder(40, 5 + at / 40),
  ]);
  const input = table(Object.fromEntries(platforms));
  const { page, texts, faults } = await openReport(input, ['--budget', '300000']);
  expect(await page.locator('#bids tbody tr').count()).toBe(1000);
  expect(await page.evaluate('document.body.scrollHeight')).toBeLessThan(2500);

  const names = await page.locator('#bids tbody th').allTextContents();
  await page.click('#curves nav >> text=Next');
  expect(await texts('#curves nav span')).toEqual(['7–12 of 1,000']);
  expect(await texts('figure b')).toEqual(names.slice(6, 12));

  await page.click(`#bids button >> text="${names[998]}"`);
  expect(await texts('figure:focus b')).toEqual([names[998]]);
  expect(await page.isDisabled('#curves nav >> text=Next')).toBe(true);

  await page.fill('#search', 'KEYWORD 777');
  for (const selector of ['#bids tbody th', 'figure b', '#totals text:has-text("keyword")']) {
    expect(await texts(selector)).toEqual(['keyword 777']);
  }
  await page.fill('#search', 'nothing');
  expect(await page.textContent('#bids p')).toBe('0 of 1,000 platforms, the highest cost first.');
  expect(await page.locator('.chart svg').count()).toBe(9);
  expect(faults).toEqual([]);
}, 120_000);

test('hostile names are text in the table, the warnings, the charts and their tooltips', async () => {
  const dented = [[1, 1], [2, 9], [3, 10]]; // prettier-ignore
  const input = table(Object.fromEntries(HOSTILE_NAMES.map((name) => [name, dented])));
  // With the page's policy off, so that the escaping alone is on trial.
  const { page, texts, faults } = await openReport(input, ['--budget', '99'], { bypassCSP: true });
  const names = await texts('#bids tbody th');
  const printable = HOSTILE_NAMES.filter((name) => !name.includes('\u001b'));
  expect(names).toEqual(expect.arrayContaining([...printable, expect.stringMatching(/^\\u001b/)]));
  expect(await texts('figure b')).toEqual(names);
  expect(await texts('#totals svg text')).toEqual(
    expect.arrayContaining(['=1+1', HOSTILE_NAMES[4]]),
  );
  expect(await page.textContent('details')).toContain(HOSTILE_NAMES[0]);

  for (const [dataIndex, name] of names.entries()) {
    const action = { type: 'showTip', seriesIndex: 0, dataIndex };
    await page.$eval(
      '#totals .chart',
      (chart, tip) => echarts.getInstanceByDom(chart).dispatchAction(tip),
      action,
    );
    expect(await page.textContent('#totals .tip')).toBe(
      `${name}\nBid: 3\nCost: 3.00\nValue: 10.00`,
    );
  }
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 3]);
  expect([await page.evaluate('window.ran'), faults]).toEqual([undefined, []]);
});
