import type { Cell } from '../tables/table';

/**
 * How surely a cell's words make its row a total:
 * - `sure`: "Total", "Total of 2 results", "Average";
 * - `likely`: "Total: Account" or "All campaigns", but also a campaign "Total (brand)";
 * - `possible`: "Brand Total" or "All", but also a campaign "Total Gym".
 */
export type Label = 'sure' | 'likely' | 'possible';

const TOTAL =
  'totals?|grand total|sub-?total|overall total|sum|gesamt(?:summe|ergebnis)?|insgesamt|summe|' +
  'zwischensumme|total g[ée]n[ée]ral|sous-total|totaux|total geral|totales|totais|totali|' +
  'totale(?: complessivo| generale)?|subtotale|(?:eind|sub)?totaal|totalt|i alt|yhteensä|' +
  'razem|łącznie|celkem|összesen|toplam|итого|всего|合计|总计|合計|総計|합계|총계';
const AVERAGE = 'average|avg|durchschnitt|mittelwert|moyenne|promedio|gemiddelde';
const ALL = 'all|alle|tous|toutes|todos|todas|tutti|tutte|overall|suma|soma';
const WHOLES =
  'account|campaigns|channels|platforms|devices|regions|geos|countries|networks|placements|ages|' +
  'spend|ad groups|ad sets|keywords|' +
  'konto|kampagnen|kanäle|geräte|compte|campagnes?|canaux|appareils|cuenta|campañas|canales|' +
  'dispositivos|conta|campanhas|canais|canali|dispositivi|kanalen|apparaten';
const RESULTS = 'results?|ergebnissen?|résultats|resultados|risultati|resultaten';
const AFFIX = `${TOTAL}|${AVERAGE}`;
/** An article or a preposition. */
const LINK = '(?:\\p{L}{1,4} )?';

const anyOf = (...forms: string[]): RegExp => new RegExp(forms.join('|'), 'iu');

/** Spares most cells the other patterns. */
const ANY = anyOf(`^(?:${AFFIX}|${ALL}|${RESULTS})(?!\\p{L})`, ` (?:${AFFIX}|ergebnis)$`);
const SURE = anyOf(
  `^(?:${TOTAL})\\s*(?::|\\(\\d+\\))?$`,
  `^(?:${TOTAL})[\\s:–-]+${LINK}(?:\\d+ (?:${RESULTS})|(?:\\d+ )?(?:${WHOLES}))$`,
  `^(?:${TOTAL})\\s*[:(]\\s*(?:(?:${ALL})(?!\\p{L})|\\d+ (?:${RESULTS}|${WHOLES}))`,
  `^(?:${RESULTS}) ${LINK}\\d+ [\\p{L} ]+$`,
  `^(?:${AVERAGE})\\s*(?:[:(].*)?$`,
);
const LIKELY = anyOf(`^(?:${TOTAL})\\s*[:：(]`, `^(?:${ALL}) ${LINK}(?:${WHOLES})$`);
const WITH_SUBJECT = anyOf(
  `^(?:${AFFIX})[\\s–-]+(.+)$`,
  `^(.*[^ –-])[ –-]* (?:${AFFIX}|ergebnis)$`,
);
const ONLY_ALL = anyOf(`^(?:${ALL})$`);
const WITH_AVERAGE = anyOf(` (?:${AVERAGE})$`);

export function labelOf(cell: Cell): Label | undefined {
  if (typeof cell !== 'string' || !ANY.test(cell)) return undefined;
  if (SURE.test(cell)) return 'sure';
  if (LIKELY.test(cell)) return 'likely';
  return ONLY_ALL.test(cell) || WITH_SUBJECT.test(cell) ? 'possible' : undefined;
}

export function saysTotal(cell: Cell): boolean {
  const label = labelOf(cell);
  return label === 'sure' || label === 'likely';
}

/** Whether a segment or a period stands for all of them. */
export function saysAll(cell: Cell): boolean {
  return saysTotal(cell) || ONLY_ALL.test(String(cell));
}

export function saysAverage(cell: Cell): boolean {
  return WITH_AVERAGE.test(String(cell));
}

/** The "Brand" of "Brand Total". */
export function subjectOf(cell: Cell): string | undefined {
  const [, after, before] = WITH_SUBJECT.exec(String(cell)) ?? [];
  return after ?? before;
}
