import { strToU8, zipSync } from 'fflate';
import type { Rows } from '../sample';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The least that is an .xlsx file. A sheet is its rows, its `sheetData` XML, or '' for a chart. */
export function workbook(sheets: Record<string, Rows | string>): Uint8Array {
  const names = Object.keys(sheets);
  const each = (write: (name: string, n: number) => string) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each(
      (name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="r${n}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (name, n) =>
        `<Relationship Id="r${n}" Type="${RELATIONS}/${sheets[name] ? 'work' : 'chart'}sheet" Target="sheet${n}.xml"/>`,
    )}</Relationships>`,
  };
  Object.values(sheets).forEach((rows, n) => {
    const data = typeof rows === 'string' ? rows : sheetData(rows);
    parts[`xl/sheet${n}.xml`] = `<worksheet ${MAIN}><sheetData>${data}</sheetData></worksheet>`;
  });
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries));
}

export function sheetData(rows: Rows): string {
  const cell = (content: Rows[0][0], address: string) => {
    if (content === null) return '';
    if (typeof content === 'number') return `<c r="${address}"><v>${content}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${content}</t></is></c>`;
  };
  const row = (cells: Rows[0], n: number) =>
    `<row r="${n}">${cells.map((at, index) => cell(at, 'ABCDEFGHIJ'[index] + n)).join('')}</row>`;
  return rows.map((cells, index) => row(cells, index + 1)).join('');
}
