import { readCurrentCosts } from '../../src/files/read-current-costs';
import { fileOf } from '../support/landscapes';

async function costsOf(text: string, ids = ['A', 'B'], options = {}) {
  return Object.fromEntries((await readCurrentCosts(fileOf(text), ids, options)).costs);
}

test.each([
  'platform,cost\nA,1200\nB,30.5',
  'channel,current_spend,budget\nA,1200,9\nB,30.5,9',
  'Bericht\nKampagne;Kosten\nA;1.200,00 €\nB;30,50 €\nGesamt: Konto;1.230,50 €',
  'Campaign,Device,Cost\nA,Phone,1000\nA,Tablet,200\nB,Phone,30.5\n,,1230.5',
])('%j gives each cost', async (text) => {
  expect(await costsOf(text)).toEqual({ A: 1200, B: 30.5 });
});

test('segments stay apart where they are platforms, and other names are passed on', async () => {
  const text = 'Campaign,Device,Cost\nA,Phone,1\nA,Tablet,2\nC,Phone,4';
  expect(await costsOf(text, ['A / Phone', 'A / Tablet'])).toEqual({
    'A / Phone': 1,
    'A / Tablet': 2,
    'C / Phone': 4,
  });
});

test("the landscapes' column options apply only where the table has the columns", async () => {
  const options = { platformColumn: 'brand', costColumn: 'outlay', sheet: 'Curves' };
  expect(await costsOf('Brand,Outlay\nA,1', ['A'], options)).toEqual({ A: 1 });
  expect(await costsOf('platform,cost\nA,1', ['A'], options)).toEqual({ A: 1 });
});

test.each([
  ['Day,Campaign,Cost\n1,A,5\n2,A,6', 'line 3: "A" is also in line 2'],
  ['Brand,Cost\nA,5', 'has no column of platforms'],
  ['platform,cost,note\nA,,x', '"cost" is empty'],
])('%j is refused', async (text, cause) => {
  await expect(costsOf(text)).rejects.toThrow(cause);
});
