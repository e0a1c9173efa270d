/**
 * What the ad platforms call the columns of figures, in the languages of `dimension-names.ts`. In
 * a list of groups, a name of a later group counts only if the earlier have none.
 */
import { keysOf } from './heading';

export const BIDS = [
  keysOf(
    'bid, bids, bid amount, bid price, max bid, max cpc, max cpc bid, cpc bid, cpm bid, ' +
      'spend multiplier, gebot, enchère, puja, lance, offerta, bod',
  ),
  keysOf(
    'bid cpc, bid cpm, bid cpv, bid cpa, max cpm, max cpv, cpv bid, bid multiplier, ' +
      'bid level, target cpa, target roas, target cpm',
  ),
  keysOf(
    'simulation target, default max cpc, current max cpc, keyword bid, max cpt bid, ' +
      'cpt bid, cpc max, cpc máximo, cpc massimo, ziel cpa, ziel roas, cpa cible, ' +
      'roas cible, cpa objetivo, roas objetivo, cpa desejado, roas desejado, cpa target, ' +
      'roas target, doel cpa, doel roas',
  ),
];

export const COSTS = [
  keysOf(
    'cost, costs, spend, spends, spent, spending, ad spend, ad cost, media spend, ' +
      'media cost, amount spent, kosten, ausgaben, coût, dépenses, coste, costo, gasto, ' +
      'custo, spesa',
  ),
  keysOf(
    'spend amount, advertising cost, advertising spend, marketing spend, ' +
      'ausgegebener betrag, gesamtkosten, gesamtausgaben, werbekosten, werbeausgaben, ' +
      'montant dépensé, coûts, dépense, dépensé, importe gastado, gastado, costes, costos, ' +
      'gastos, valor usado, valor gasto, montante gasto, valor investido, custos, ' +
      'importo speso, speso, costi, spese, besteed bedrag, uitgegeven bedrag, uitgaven, ' +
      'besteed',
  ),
];

/** A cost only for want of any other: in a report, a budget is what might have been spent. */
export const BUDGETS = keysOf(
  'budget, investment, investition, investissement, inversión, investimento, ' + 'investering',
);

export const MONEY = keysOf(
  'value, values, revenue, revenues, conversion value, conversions value, ' +
    'conversion values, conv value, biddable conversions value, purchase value, ' +
    'purchases conversion value, incremental revenue, wert, umsatz, valeur, revenu, ' +
    'valor, ingresos, receita, valore, ricavi, waarde, omzet',
);

/** May be money or a count. */
export const OUTCOMES = keysOf(
  'all conv value, sales, mean, outcome, incremental outcome, response, return',
);

/** The platforms' own names for money. */
export const VENDOR_MONEY = keysOf(
  'complete payment value, purchases value, purchase conversion value, conv wert, ' +
    'konv wert, conversion wert, conversion wert käufe, gesamtumsatz, umsätze, verkäufe, ' +
    'valeur conv, valeur conversion, valeur conversion achats, chiffre affaires, ' +
    'revenus, ventes, valor conv, valor conversión, valor conversión compras, ventas, ' +
    'valor conversão, valor conversão compra, valor conversão compras, faturamento, ' +
    'vendas, valore conv, valore conversione, valore conversione acquisti, entrate, ' +
    'fatturato, vendite, conv waarde, conversiewaarde, conversiewaarde aankopen, ' +
    'opbrengst, verkopen',
);

/** The names of each count, by what it counts. */
export const COUNTS = {
  conversions: keysOf(
    'conversions, conversion, conv, biddable conversions, konversionen, conversiones, conversões, ' +
      'conversioni, conversies',
  ),
  purchases: keysOf(
    'purchases, orders, complete payment, käufe, bestellungen, achats, commandes, ' +
      'compras, pedidos, acquisti, ordini, aankopen, bestellingen',
  ),
  installs: keysOf(
    'installs, installationen, installations, instalaciones, instalações, installazioni, ' +
      'installaties',
  ),
  results: keysOf('results, result, ergebnisse, résultats, resultados, risultati, resultaten'),
  clicks: keysOf(
    'clicks, link clicks, taps, klicks, link klicks, clics, clics lien, clics enlace, ' +
      'cliques, cliques no link, clic, clic sul link, klikken, klikken op link',
  ),
  actions: keysOf('actions'),
  leads: keysOf('leads'),
};
