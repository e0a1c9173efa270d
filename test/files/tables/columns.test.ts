import { read, refusalOf } from '../../support/landscapes';
import { CSV, delimited, HEADER, LADDERS, ROWS } from '../sample';

test.each([
  'PLATFORM,BID,COST,VALUE',
  ' Platform , Bid , Cost , Value ',
  'channel,bid,spend,revenue',
  'Campaign,Max. CPC,Cost,Conv. value',
  'Campaign,Max. CPC,Cost,All conv. value',
  'Ad set name,Bid amount,Amount spent (USD),Purchases conversion value',
  'campaign_id,cpc_bid,total_cost,conversion_value',
  'platformId,bidAmount,totalCost,conversionValue',
  'Keyword,Bid ($),Est. cost ($),Est. revenue ($)',
  'channel,spend_multiplier,spend,mean',
  'Kampagne,Gebot,Kosten in €,Umsatz in €',
  'Campagne,Enchère,Coût,Valeur',
  'Canale,Offerta,Spesa,Ricavi',
])('the header %j gives the same ladders', async (header) => {
  expect((await read(`${header}\n${delimited(ROWS)}`)).ladders).toEqual(LADDERS);
});

test.each([
  ['reversed columns', (row) => row.toReversed()],
  ['an unnamed index column', (row, at) => [at || '', ...row]],
  ['a last column that is empty', (row) => [...row, '']],
  ['a column of notes', (row, at) => [...row, at ? 'said "no", twice\nthen yes' : 'notes']],
  ['a column of clicks', (row, at) => [at || 'clicks', ...row]],
  ['a column of ratios', (row, at) => [...row, at || 'Cost / conv.']],
  ['a copy of the costs', (row, at) => [...row, at ? row[2] : 'spend']],
  ["each platform's id", (row, at) => [at ? row[0][0] : 'campaign id', ...row]],
])('%s changes nothing', async (_, change) => {
  expect((await read(delimited([HEADER, ...ROWS].map(change)))).ladders).toEqual(LADDERS);
});

test('without bids, the same levels go by cost', async () => {
  const rows = [HEADER, ...ROWS.toReversed()].map((row) => row.toSpliced(1, 1));
  const ladders = Object.fromEntries(
    Object.entries(LADDERS).map(([id, levels]) => [id, levels.map((level) => level.slice(1))]),
  );
  expect((await read(delimited(rows))).ladders).toEqual(ladders);
  expect((await read(CSV, { bidColumn: false })).ladders).toEqual(ladders);
});

test('a table of one platform is named after its file', async () => {
  expect((await read('cost,value\n1,2\n')).ladders).toEqual({ bids: [[1, 2]] });
});

test('options name unusual columns, join names, and give a count its worth', async () => {
  const { ladders } = await read('Brand,Region,Offer,Outlay,Visits\nx,EU,1,2,3\nx,US,1,4,5\n', {
    platformColumn: ['brand', 'region'],
    bidColumn: 'offer',
    costColumn: 'outlay',
    value: { metric: 'visits', worth: 1.5 },
  });
  expect(ladders).toEqual({ 'x / EU': [[1, 2, 4.5]], 'x / US': [[1, 4, 7.5]] });
});

test('a count is the value where there is no money, with a note', async () => {
  const { ladders, notes } = await read('campaign,cost,conversions\na,1,2\n');
  expect(ladders).toEqual({ a: [[1, 2]] });
  expect(notes).toContain('the value is the count of "conversions"');
});

test.each([
  [undefined, 30],
  [{ metric: 'ci_lo' }, 20],
])("Meridian's rows of three metrics are one level (value: %j)", async (value, outcome) => {
  const rows = ['mean,10,30', 'ci_lo,10,20', 'ci_hi,10,40'].map((row) => `1,tv,${row}\n`);
  const text = `spend_multiplier,channel,metric,spend,incremental_outcome\n${rows.join('')}`;
  expect((await read(text, { value })).ladders).toEqual({ tv: [[1, 10, outcome]] });
});

test.each([
  ['platform,cost,spend,value\na,1,2,3', '"cost" or "spend" could be the cost. Choose with the'],
  ['platform,cost,clicks,leads\na,1,2,3', '"clicks" or "leads" could be the value'],
  ['platform,cost,value,value\na,1,2,3', 'Rename or remove one'],
  ['media,name,cost,value\na,x,1,2\na,y,1,2', '"media" or "name" could name the'],
  ['brand,cost,value\na,1,2\nb,1,2', 'If "brand" does, say so with the platformColumn option'],
  ['platform,bid,value\na,1,2', 'has no column of costs'],
  ['platform,cost,roas\na,1,2', '("platform", "cost", "roas") has no column of values'],
])('%j is refused at its header', async (text, cause) => {
  const message = await refusalOf(`Title\n\n${text}`);
  expect(message).toMatch(/^bids.csv, line 3: /);
  expect(message).toContain(cause);
});

test('a column that an option names must be there', async () => {
  expect(await refusalOf(CSV, { costColumn: 'outlay' })).toContain('has no column "outlay"');
  expect(await refusalOf(CSV, { value: { metric: 'clicks' } })).toContain('has no "clicks"');
});
