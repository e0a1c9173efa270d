/** A made-up table, and the ladders that every spelling of it must give. */
export const LADDERS = {
  'Brand search': [
    [0.5, 325.37, 2600.55],
    [1, 1300, 5200.5],
    [2.75, 9831.62, 14300],
  ],
  'Vidéo Zürich': [
    [0.5, 525, 3050.25],
    [1.25, 3281.5, 1007625.75],
  ],
};

export const HEADER = ['platform', 'bid', 'cost', 'value'];

export type Rows = (string | number | null)[][];

export const ROWS: Rows = Object.entries(LADDERS).flatMap(([id, levels]) =>
  levels.map((level) => [id, ...level]),
);

/** Quotes only the cells that need it. */
export function delimited(rows: Rows, separator = ','): string {
  const cell = (text: string) =>
    text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((row) => `${row.map((at) => cell(`${at ?? ''}`)).join(separator)}\n`).join('');
}

export const CSV = delimited([HEADER, ...ROWS]);

/** The sample's header and rows, with each number spelt by `spell`. */
export function spelt(spell: (amount: number) => string): Rows {
  return [HEADER, ...ROWS.map(([id, ...amounts]) => [id, ...amounts.map((at) => spell(+at))])];
}
