/** Dresses a clean table as an ad platform's export. */
import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { workbook } from '../formats/xlsx';
import { delimited, type Rows } from '../sample';

const LANGUAGES = [
  ['en-US', 'Campaign', 'Device', 'Cost', 'Conv. value', 'Clicks', 'Day', 'Total: Account'],
  [
    'en-GB',
    'Campaign Name',
    'Region',
    'Spend',
    '7 Day Total Sales',
    'Clicks',
    'Date',
    'Total of 9 results',
  ],
  [
    'de-DE',
    'Kampagnenname',
    'Gerät',
    'Ausgegebener Betrag (EUR)',
    'Conv.-Wert',
    'Klicks',
    'Tag',
    'Gesamt',
  ],
  [
    'fr-FR',
    'Nom de la campagne',
    'Appareil',
    'Coût',
    'Valeur de conv.',
    'Clics',
    'Jour',
    'Total : compte',
  ],
  [
    'es-ES',
    'Campaña',
    'Edad',
    'Importe gastado',
    'Valor de conversión',
    'Clics',
    'Semana',
    'Total general',
  ],
  [
    'pt-BR',
    'Campanha',
    'Rede',
    'Valor usado (BRL)',
    'Valor conv.',
    'Cliques',
    'Mês',
    'Total: conta',
  ],
  ['it-IT', 'Campagna', 'Posizionamento', 'Costo', 'Valore conv.', 'Clic', 'Giorno', 'Totale'],
  [
    'nl-NL',
    'Campagnenaam',
    'Apparaat',
    'Besteed bedrag',
    'Conv.waarde',
    'Klikken',
    'Dag',
    'Eindtotaal',
  ],
];

/** In cents. Round amounts make rows that happen to be sums of others common. */
const amount = fc.oneof(
  fc.integer({ min: 1, max: 4 }).map((n) => n * 10_000),
  fc.integer({ min: 1, max: 900_000 }),
);
const ladder = (maxLength: number) =>
  fc.uniqueArray(fc.tuple(amount, fc.oneof(amount, amount, fc.constant(0))), {
    minLength: 1,
    maxLength,
    selector: ([cost]) => cost,
  });
const NAMES = ['Brand', 'Été', 'Total Gym', 'Summer', 'All stars', 'May sale', 'Sales push'];

/** Each campaign has a ladder in each of its segments. */
export const cleanTables = fc
  .tuple(
    fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 4 }),
    fc.constantFrom(1, 3),
    fc.constantFrom([''], ['North', 'South']),
  )
  .chain(([names, levels, segments]) =>
    fc.tuple(
      ...names.flatMap((name) =>
        segments.map((segment) => ladder(levels).map((points) => ({ name, segment, points }))),
      ),
    ),
  )
  // Nothing could tell a "Total Gym" that equals a sum from a total, so its costs are odd.
  .map((curves) =>
    curves.map((curve) =>
      curve.name === 'Total Gym'
        ? { ...curve, points: curve.points.map(([cost, value]) => [cost + 37, value]) }
        : curve,
    ),
  )
  .filter((curves) => curves.some(({ points }) => points.some(([, value]) => value > 0)));

export type Clean = { name: string; segment: string; points: number[][] }[];

export const dresses = fc.record({
  language: fc.constantFrom(...LANGUAGES),
  hasTitle: fc.boolean(),
  hasStatus: fc.boolean(),
  totals: fc.subarray(['top', 'bottom', 'campaigns']),
  label: fc.constantFrom('name', 'status', 'none'),
  nothing: fc.constantFrom('', ' --', '-'),
  zero: fc.constantFrom(0, '', '--'),
  isWide: fc.constantFrom(false, false, true),
  /** What makes the table one to refuse. */
  flaw: fc.constantFrom('none', 'none', 'none', 'history', 'unknown column'),
  format: fc.constantFrom('utf8', 'utf-16le', 'windows-1252', 'xlsx'),
  separator: fc.constantFrom(',', ';', '\t'),
});

export type Dress = typeof dresses extends fc.Arbitrary<infer Value> ? Value : never;

export function idOf({ name, segment }: Clean[0]): string {
  return segment ? `${name} / ${segment}` : name;
}

export function dressed(clean: Clean, dress: Dress): Uint8Array {
  const { format, language } = dress;
  const table = dress.isWide ? wide(clean, dress) : long(clean, dress);
  const rows = [...(dress.hasTitle ? [[language[1]], ['1 - 31 March 2026'], []] : []), ...table];
  const spell = (cents: number) =>
    format === 'xlsx'
      ? cents / 100
      : (cents / 100)
          .toLocaleString(language[0], { minimumFractionDigits: 2 })
          .replace(/\s/g, '\u00a0');
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? spell(cell) : cell)),
  );
  if (format === 'xlsx') return workbook({ Report: cells });
  return encode(delimited(cells, dress.separator), format, { addBOM: format !== 'windows-1252' });
}

function wide(clean: Clean, { language, nothing }: Dress): Rows {
  const costs = [...new Set(clean.flatMap(({ points }) => points.map(([cost]) => cost)))];
  const valuesAt = (cost: number) =>
    clean.map(({ points }) => points.find(([other]) => other === cost)?.[1] ?? nothing);
  return [[language[3], ...clean.map(idOf)], ...costs.map((cost) => [cost, ...valuesAt(cost)])];
}

function long(clean: Clean, dress: Dress): Rows {
  const [, platform, segment, cost, value, clicks, day, total] = dress.language;
  const { nothing, label, totals, flaw } = dress;
  const sumOf = (curves: Clean) =>
    [0, 1].map((at) =>
      curves.flatMap(({ points }) => points).reduce((sum, point) => sum + point[at], 0),
    );
  const inStatus = label === 'status' && dress.hasStatus;
  const grandTotal = [
    inStatus ? total : nothing,
    label === 'name' ? total : nothing,
    nothing,
    nothing,
    ...sumOf(clean),
    '99',
  ];
  const campaigns = [...new Set(clean.map(({ name }) => name))].flatMap((name) => {
    const curves = clean.filter((curve) => curve.name === name);
    const rows = curves.flatMap((curve) =>
      curve.points.map(([spent, earned], at) => {
        const extra = { none: '', history: `2026-03-0${at + 1}`, 'unknown column': 'xyz'[at] }[
          flaw
        ];
        return ['Enabled', name, curve.segment, extra, spent, earned || dress.zero, '7'];
      }),
    );
    const hasSubtotal = totals.includes('campaigns') && curves.length > 1;
    return hasSubtotal
      ? [
          ...rows,
          [nothing, name, label === 'none' ? nothing : total, nothing, ...sumOf(curves), '9'],
        ]
      : rows;
  });
  const rows = [
    ['Status', platform, segment, flaw === 'history' ? day : 'Extra', cost, value, clicks],
    ...(totals.includes('top') ? [grandTotal] : []),
    ...campaigns,
    ...(totals.includes('bottom') ? [grandTotal] : []),
  ];
  return dress.hasStatus ? rows : rows.map((row) => row.slice(1));
}
