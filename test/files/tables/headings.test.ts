import { read, refusalOf } from '../../support/landscapes';

/** The first three columns are the platform, the cost and the value. The others must not matter. */
const tableOf = (header: string) =>
  `${header}\n${[
    'A',
    10,
    20,
    ...header
      .split(';')
      .slice(3)
      .map((_, at) => 31 + at),
  ].join(';')}`;

test.each([
  'Campaign;Cost;Conv. value;Conv. value / cost;Value / conv.;All conv. value;Budget;Clicks',
  'campaign.name;metrics.cost;metrics.conversions_value;metrics.conversions',
  'Kampagne;Kosten;Conv.-Wert;Conv.-Wert/Kosten;Conversions;Budget',
  'Campagne;Coût;Valeur de conv.;Valeur/conv.;Coût/conv.;Conversions',
  'Campaña;Coste;Valor de conv.;Valor/conv.;Conversiones',
  'Campanha;Custo;Valor conv.;Valor / conv.;Conversões;Orçamento',
  'Campagna;Costo;Valore conv.;Valore/conv.;Conversioni',
  'Campagne;Kosten;Conv.waarde;Waarde/conv.;Conversies',
  'CampaignName;Spend;Revenue;AllRevenue;RevenuePerConversion;ReturnOnAdSpend',
  'Ad set name;Amount spent (GBP);Website purchases conversion value;Purchase ROAS;Results',
  'Kampagnenname;Ausgegebener Betrag (EUR);Conversion-Wert für Käufe;Käufe;Budget',
  'Nombre de la campaña;Importe gastado (MXN);Valor de conversión de compras;Compras',
  'Nome da campanha;Valor usado (BRL);Valor de conversão da compra;Custo por resultado',
  'Nome della campagna;Importo speso (EUR);Valore di conversione degli acquisti;Risultati',
  'Naam campagne;Besteed bedrag (EUR);Conversiewaarde van aankopen;Aankopen',
  "Nom de l'ensemble de publicités;Montant dépensé (EUR);Chiffre d’affaires;Clics",
  'Campaign name;Total cost;Total complete payment value;Complete payment;Conversions',
  'Campaign name;Cost;Gross revenue (Shop);Conversions',
  'Campaign Name;Spend;14 Day Total Sales;14 Day New-to-brand Sales;Total Advertising Cost of Sales (ACOS)',
  'Campaigns;Spend(USD);Sales(USD);Orders;Budget(USD)',
  'campaignName;cost;attributedSales14d;purchases14d;clicks',
  'Kampagnen-Name;Ausgaben;Umsatz gesamt, 7 Tage (€);Klicks',
  'Nom de la campagne;Dépenses;Total des ventes sur 7 jours;Clics',
  'Campaign Name;Total Spent;Total Conversion Value;Conversions;Leads;Total Budget',
  'campaign;costInLocalCurrency;conversionValueInLocalCurrency;externalWebsiteConversions',
  'channel;weekly_spend_usd;weekly_incremental_revenue;revenue_lower;revenue_upper;budget',
  'Campaign;Cost (incl. VAT);Revenue (excl. tax);Sales tax;Budget;Clicks',
  'channel;spend;Online store revenue;Revenue per click;Sales rank;clicks',
])('%j gives money, and no count or budget', async (header) => {
  const { ladders, notes } = await read(tableOf(header));
  expect(ladders).toEqual({ A: [[10, 20]] });
  expect(notes).not.toContain('count');
});

test.each([
  'Campaign;Cost;Conversions;Clicks;Cost / conv.',
  'Campaign name;Spend;Conv.;Clicks',
  'Campaign Name;Spend;Installs (Total);Installs (Tap-Through);Taps',
  'campaignName;localSpend;totalInstalls;taps',
  'Campaign Name;Spend;7 Day Total Orders (#);Clicks',
  'Kampagnenname;Ausgegebener Betrag (EUR);Ergebnisse;Link-Klicks',
  'Campagna;Costo;Clic;Sales rank',
])('%j gives the nearest count, and says so', async (header) => {
  const { ladders, notes } = await read(tableOf(header));
  expect(ladders).toEqual({ A: [[10, 20]] });
  expect(notes).toContain(`the value is the count of "${header.split(';')[2]}", as no column`);
});

test.each([
  ['channel;spend;Online store revenue', 'the value is "Online store revenue"'],
  ['channel;budget;revenue', 'the cost is "budget"'],
])('the guess in %j is noted', async (header, note) => {
  expect((await read(tableOf(header))).notes).toContain(note);
});

test.each([
  ['Kosten (Tsd. €)', 1e4],
  ['Kosten in TEUR', 1e4],
  ['Dépenses (en millions)', 1e7],
  ['metrics_cost_micros', 1e-5],
])('the unit of %j makes 10 into %d', async (heading, cost) => {
  expect((await read(tableOf(`Campaign;${heading};Value`))).ladders.A).toEqual([[cost, 20]]);
});

test('the value option finds a count in any language', async () => {
  const value = { metric: 'clicks', worth: 2 };
  const { ladders } = await read(tableOf('Kampagne;Kosten;Klicks;Umsatz'), { value });
  expect(ladders).toEqual({ A: [[10, 40]] });
});

test.each([
  [tableOf('Campaign;Spend;7 Day Total Sales;14 Day Total Sales'), 'could be the value. Choose'],
  [tableOf('Campaign;Cost;Current year sales;Clicks'), '"Current year sales" or "Clicks" could be'],
  [tableOf('Campaign;Budget;Revenue;Koszt;Impr.'), '"Budget" may not be what each row spends'],
  ['channel,budget,revenue,monthly spend\na,1,2,5\na,2,3,5', '"monthly spend" may not be what'],
  [tableOf('channel;daily spend;annual revenue'), 'cover different periods'],
  ['Campaign,Cost,Conv. value,Conversions\nA,1,0.00,3', 'such as "Conversions", with the value'],
  ['Campaign,Cost,Conv. value\nA,1,--', '"Conv. value" is empty or 0 in every row'],
  [
    'Campaign,Cost,Results,Result indicator\nA,1,3,actions:lead\nB,1,900,reach',
    '"Results" counts different things ("actions:lead", "reach")',
  ],
  [
    'Campaign\nMarch\nKampania;Koszt;Przychód\nrevenue;1,5;2\nb;2;3',
    'line 3: the header ("Kampania", "Koszt", "Przychód") has no column of costs',
  ],
  ['a,b,c,d,e,f,g,h,i,j\n1,2,3,4,5,6,7,8,9,10', '"i", "j") has no column of costs'],
])('%j is refused', async (text, cause) => {
  expect(await refusalOf(text)).toContain(cause);
});
