import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { checkLimit, MIB } from '../limits';
import type { Table } from '../tables/table';

/** A row's number, or the address of a cell that is not just a style. */
const ADDRESS = /<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g;

/** The start of a cell that holds an error or a formula, with any result after the formula. */
const COMPUTED =
  /<(?:\w+:)?c(\s[^<>]*)>(?:(?<=\st=["']e["'][^<>]*>)|\s*<(?:\w+:)?f\b[^<>]*>(?:[^<>]*<\/(?:\w+:)?f>)?\s*(<(?:\w+:)?v>[^<])?)/g;

/**
 * Refuses a workbook that would fill the memory, before the reader unpacks it without a limit.
 * yauzl stops at once where an entry is larger than it declares.
 *
 * @returns Whether any sheet has a fault at a place. The reader gives such a cell as empty.
 */
export async function scanWorkbook(bytes: Buffer, source: string): Promise<Table['isFaulty']> {
  const faults = new Set<string>();
  const zip = await fromBufferPromise(bytes);
  let unpacked = 0;
  let cells = 0;
  for await (const entry of zip.eachEntry()) {
    if (!/\.xml(\.rels)?$/.test(entry.fileName)) continue;
    unpacked += entry.uncompressedSize;
    checkLimit(source, 'MiB unpacked', unpacked / MIB);
    const xml = (await buffer(await zip.openReadStreamPromise(entry))).toString('latin1');
    cells += cellsSpanned(xml);
    checkLimit(source, 'cells', cells);
    for (const place of faultsIn(xml)) faults.add(place);
  }
  return (line, index) => faults.has(`${line} ${index}`);
}

function* faultsIn(xml: string): Generator<string> {
  for (const [, attributes, result] of xml.matchAll(COMPUTED)) {
    const [, letters, line] = /\sr=["']([A-Z]+)(\d+)/.exec(attributes) ?? [];
    // A formula may give empty text on purpose.
    const hasResult = result !== undefined || /\st=["']str["']/.test(attributes);
    if (letters && !hasResult) yield `${line} ${columnNumber(letters) - 1}`;
  }
}

/** The reader fills a sheet's whole rectangle, so one far-off cell can cost gigabytes. */
function cellsSpanned(xml: string): number {
  let [height, lastFilledRow, width] = [0, 0, 0];
  for (const [, letters, digits, isEmpty] of xml.matchAll(ADDRESS)) {
    height = Math.max(height, Number(digits));
    if (isEmpty || !letters) continue;
    lastFilledRow = Math.max(lastFilledRow, Number(digits));
    width = Math.max(width, columnNumber(letters));
  }
  return Math.max(height, lastFilledRow * width);
}

/** A is 1, and AA is 27. */
function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0);
}
