import { isNumber } from '../figures/numerals';
import { ENTITIES, ENTITY_IDS, PERIODS, SEGMENTS, SIZES, STAMP } from '../headings/dimension-names';
import { findUsual, plain, type Heading } from '../headings/heading';
import { filled, holds, type Layout } from './layout';
import type { Cell } from './table';

type Unit = keyof typeof PERIODS;

/** A column that says when a row's figures arose. */
export interface PeriodColumn {
  readonly heading: Heading;
  readonly unit: Unit;
  /** Whether its heading says so. Other dates may be a campaign's start, or its last change. */
  readonly isNamed: boolean;
}

const MONTH =
  '(?:jan(?:uary|uari?|v|vier|eiro)?|ene(?:ro)?|gen(?:naio)?|feb(?:ruary|ruari?|rero|braio)?|' +
  'fev(?:r|rier|ereiro)?|mar(?:ch|zo?|s|co)?|mrt|maart|apr(?:ile?)?|a[bv]r(?:il)?|mei|' +
  'ma(?:yo?|io?|g|ggio)|jun[ei]?|jun[ih]o|juin|giu(?:gno)?|jul[yi]?|jul[ih]o|juil(?:let)?|' +
  'lug(?:lio)?|aug(?:ust|ustus)?|aout|ago(?:sto)?|se[pt]t?(?:i?emb(?:er|r[eo]))?|' +
  'o[cktu]t(?:[ou]b(?:er|r[eo]))?|nov(?:i?emb(?:er|r[eo]))?|d[ei][cz](?:i?emb(?:er|r[eo]))?)';
const WEEK = '(?:w|wk|cw|kw|week|woche|semaine|semana|settimana)';
const YEAR = '(?:19|20)[0-9]{2}';
const SMALL = '[0-9]{1,2}';

/** How each unit is written, without case or accents. A span of dates goes by its start. */
const SPELLINGS = (
  [
    ['week', `^(?:${YEAR}[ -]?)?${WEEK} ?${SMALL}\\b`],
    ['quarter', `^(?:${YEAR}[ -]?q[1-4]|q[1-4](?:[ /-]${YEAR})?)$`],
    ['month', `^${MONTH}\\.?(?:(?: de |[ /'-]+)(?:${YEAR}|${SMALL}))?$`],
    ['month', `^(?:${YEAR}[/-][01][0-9]|${SMALL}[/-]${YEAR})$`],
    ['day', `(?:^| )${YEAR}([./-]) ?${SMALL}\\1 ?${SMALL}(?![0-9])`],
    ['day', `(?:^| )${SMALL}([./-])${SMALL}\\1(?:${YEAR}|[0-9]{2})(?![0-9.])`],
    [
      'day',
      `^(?:[a-z]+[.,]* )?(?:${SMALL}(?:\\.|er)?(?: de |[ /-])${MONTH}|${MONTH}\\.? ${SMALL})\\b`,
    ],
    ['day', '^20[1-4][0-9](?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])$'],
  ] as const
).map(([unit, form]) => ({ unit, test: spelt(new RegExp(form)) }));

/** What may stand under a period's heading. "Tag" and "data" are English words too. */
const isCounter = spelt(/\d|^(?:mon|tue|wed|thu|fri|sat|sun)(?:[a-z]*day)?$/);

/**
 * The columns of days, weeks or months, by their headings or by their cells. Those that show it in
 * both ways come first, and those that only count the days last.
 */
export function findPeriods(layout: Layout): PeriodColumn[] {
  const named = (Object.keys(PERIODS) as Unit[]).flatMap((unit) =>
    findUsual(layout.headings, [PERIODS[unit]]).map((heading) => ({
      heading,
      unit,
      isNamed: true,
    })),
  );
  const dated = layout.headings.flatMap((heading) => {
    const spelling = SPELLINGS.find(({ test }) => holds(layout, heading, test));
    return spelling && !STAMP.test(heading.key)
      ? [{ heading, unit: spelling.unit, isNamed: false }]
      : [];
  });
  const isIn = (columns: readonly PeriodColumn[], { heading }: PeriodColumn): boolean =>
    columns.some((other) => other.heading === heading);
  return [
    ...named.filter((column) => isIn(dated, column)),
    ...dated.filter((column) => !isIn(named, column)),
    ...named.filter((column) => !isIn(dated, column) && holds(layout, column.heading, isCounter)),
  ];
}

/** The columns that can split a platform's traffic, as a device, a region or an ad group does. */
export function findSegments(layout: Layout): Heading[] {
  const known = [ENTITIES, SEGMENTS, ENTITY_IDS].flatMap((keys) =>
    layout.headings.filter(({ key }) => keys.includes(key)),
  );
  return filled(layout, known).filter(
    (heading) => !(SIZES.includes(heading.key) && holds(layout, heading, isNumber)),
  );
}

function spelt(form: RegExp): (cell: Cell) => boolean {
  return (cell) => form.test(plain(String(cell)));
}
