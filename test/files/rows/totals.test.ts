import { read, refusalOf } from '../../support/landscapes';

const PLAIN = 'Campaign,Cost,Revenue\n';
const [BRAND, SHOES] = ['Brand,100,600\n', 'Shoes,300,450\n'];
const RICH = 'Status,Campaign,Type,Cost,Revenue\n';
const ROWS = 'On,Brand,Search,100,600\nOff,Shoes,Video,300,450\n';
const LADDERS = { Brand: [[100, 600]], Shoes: [[300, 450]] };

describe.each([
  'Total',
  'TOTALS:',
  'Grand Total',
  'Total of 2 results',
  'Total: All enabled campaigns',
  'Total campaigns',
  'Total - Search',
  'Account total',
  'Results from 2 campaigns',
  'All campaigns',
  'Gesamt: Konto',
  'Gesamtergebnis',
  'Total : compte',
  'Total de 2 resultados',
  'Total geral',
  'Totale: account',
  'Eindtotaal',
  '合计',
])('the label %j', (label) => {
  test.each([
    ['as the last name', `${PLAIN}${BRAND}${SHOES}${label},400,1050`],
    ['as the first name', `${PLAIN}${label},400,1050\n${BRAND}${SHOES}`],
    ['at both ends', `${PLAIN}${label},400,1050\n${BRAND}${SHOES}${label},400,1050`],
    ['beside dashes', `${RICH}${ROWS}${label}, --, --,400,1050`],
    ['of a filtered report', `${RICH}${ROWS}${label},,,970,2000`],
    ['as the name in a filtered report', `${RICH}${ROWS},${label},,970,2000`],
    ['in a later column', `${RICH},,${label},400,1050\n${ROWS}`],
  ])('%s is a total', async (_, text) => {
    const { ladders, notes } = await read(text);
    expect(ladders).toEqual(LADDERS);
    expect(notes).toContain('a row of totals is left out');
  });
});

test.each([
  ['no name, at the top', `${PLAIN},400,1050\n${BRAND}${SHOES}`],
  ['no name, at the bottom', `${PLAIN}${BRAND}${SHOES},400,1050`],
  ['no name, and more than the rows shown', `${PLAIN},900,2000\n${BRAND}${SHOES}`],
  ['no name and no value', `${PLAIN}${BRAND}${SHOES}—,400,`],
  ['a qualifier, and a row left out of it', `${PLAIN}${BRAND}${SHOES}Total (paid),300,450`],
  ['a qualifier and other figures', `${PLAIN}${BRAND}${SHOES}Total: Search,380,990`],
  ['rounded parts', `${PLAIN}${BRAND}${SHOES},401,1049`],
  ['a word of another language', `${RICH}${ROWS},Jumlah,,400,1050`],
  ['a label in a column of kinds', `${RICH}${ROWS}Total,Acme,Any,400,1050`],
  ['totals of parts', `${RICH}${ROWS}Total: Account,,,400,1050\nTotal: Video,--,Video,300,450`],
  [
    'totals of parts as names',
    `${PLAIN}${BRAND}${SHOES}Total: Search,90,500\nTotal: Paid,400,1050`,
  ],
  ['subtotals', `${PLAIN}${BRAND}Brand Total,100,600\n${SHOES}Summe Shoes,300,450\nTotal,400,1050`],
  ['thousands', `Campaign;Cost (K);Revenue (K)\n;0,4;1,05\nBrand;0,1;0,6\nShoes;0,3;0,45`],
])('a total with %s is left out', async (_, text) => {
  expect((await read(text)).ladders).toEqual(LADDERS);
});

test.each([
  ['Total Gym', `${PLAIN}${BRAND}${SHOES}Total Gym,50,70`],
  ['Total Gym', `${PLAIN}Total Gym,5000,7000\n${BRAND}${SHOES}Total,5400,8050`],
  ['Total Gym', `${PLAIN}${BRAND}Total Gym,50,70\n${SHOES},450,1120`],
  ['Total Gym', `${RICH}${ROWS}On,Total Gym,Search,400,1050`],
  ['Total Shoes', `${PLAIN}${BRAND}${SHOES}Total Shoes,50,70`],
  ['Brand Total', `${PLAIN}${BRAND}${SHOES}Brand Total,50,70`],
  ['Totally new', `${PLAIN}${BRAND}${SHOES}Totally new,400,1050`],
  ['Total: Wine', `${RICH}${ROWS}On,Total: Wine,Search,900,70`],
  ['Total (wine)', `${PLAIN}${BRAND}${SHOES}Total (wine),50,70`],
  ['Average Brand', `${PLAIN}${BRAND}${SHOES}Average Brand,50,70`],
  ['Summer', `${PLAIN}${BRAND}${SHOES}Summer,400,1050`],
  ['All', `${RICH}${ROWS}On,All,Search,50,70`],
  ['Lifetime', `${RICH}${ROWS}On,Lifetime,Total,50,70`],
])('the campaign %j stays in %j', async (name, text) => {
  expect(await read(text)).toMatchObject({ ladders: { ...LADDERS, [name]: [expect.anything()] } });
  expect(Object.keys((await read(text)).ladders)).toHaveLength(3);
});

test('a campaign that equals the sum of the others is noted', async () => {
  expect((await read(`${PLAIN}${BRAND}${SHOES}Summer,400,1050`)).notes).toMatch(
    /may be a total is kept as a platform: .*line 4/,
  );
});

test.each(['', '--', 'Total', 'All', 'All devices', 'Gesamt'])(
  'the device %j beside the devices that it sums is a total',
  async (all) => {
    const { ladders } = await read(
      `Campaign,Device,Cost,Revenue\nA,${all},30,70\nA,Phone,10,30\nA,Tablet,20,40\n` +
        `B,Phone,5,9\nB,${all},5,9`,
    );
    expect(Object.keys(ladders)).toEqual(['A / Phone', 'A / Tablet', 'B / Phone']);
  },
);

test('a level that is the sum of the levels below it stays', async () => {
  const ladder = [1, 2, 3].map((step) => [100 * step, 200 * step]);
  const rows = (start: (at: number) => string) =>
    ladder.map((it, at) => `${start(at)},${it}\n`).join('');
  for (const text of [
    PLAIN + rows(() => 'Total Gym'),
    PLAIN + rows((at) => (at ? '' : 'Total Gym')),
    `Campaign,Device,Cost,Revenue\n${rows(() => 'Total Gym,')}`,
    `Campaign,Device,Cost,Revenue\n${rows(() => 'Total Gym,Phone')}`,
    `Campaign,Budget type,Cost,Revenue\n${rows(() => 'Total Gym,Total')}`,
  ]) {
    expect((await read(text)).ladders).toEqual({ 'Total Gym': ladder });
  }
});

test('merged names, with subtotals and a summary, are read as a pivot table shows them', async () => {
  const { ladders } = await read(
    'Campaign,Device,Cost,Revenue\nA,Phone,10,30\n,,20,40\n,Tablet,5,8\nA Total,,35,78\n' +
      'B,Phone,1,2\n,Tablet,3,4\nB Total,,4,6\nGrand Total,,39,84',
  );
  expect(ladders).toEqual({
    'A / Phone': [
      [10, 30],
      [20, 40],
    ],
    'A / Tablet': [[5, 8]],
    'B / Phone': [[1, 2]],
    'B / Tablet': [[3, 4]],
  });
});

test.each([
  [`${PLAIN}${BRAND}--,20,30\n${SHOES}`, '"Campaign" is empty, and the row is not the sum'],
  [`${PLAIN}${BRAND}${SHOES}All channels,5,6\nAll channels,7,8`, 'could be a platform or the sum'],
  [
    'Campaign,Device,Cost,Revenue\nA,,99,99\nA,Phone,10,30\nA,Tablet,20,40',
    'line 2: "Device" is empty, but not in line 3, so the row could be a part of "A" or its total',
  ],
])('%j is refused', async (text, cause) => {
  expect(await refusalOf(text)).toContain(cause);
});
