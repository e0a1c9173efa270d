import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { checkLimit, MIB } from '../limits';

/** A row's number, or the address of a cell that is not just a style. */
const ADDRESS = /<(?:\w+:)?(?:row|c)\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g;

/**
 * Refuses a workbook that would fill the memory, before the reader unpacks it without a limit.
 * yauzl stops at once where an entry is larger than it declares.
 */
export async function checkWorkbookSize(bytes: Buffer, source: string): Promise<void> {
  const zip = await fromBufferPromise(bytes);
  let unpacked = 0;
  let cells = 0;
  for await (const entry of zip.eachEntry()) {
    if (!/\.xml(\.rels)?$/.test(entry.fileName)) continue;
    unpacked += entry.uncompressedSize;
    checkLimit(source, 'MiB unpacked', unpacked / MIB);
    const xml = await buffer(await zip.openReadStreamPromise(entry));
    cells += cellsSpanned(xml.toString('latin1'));
    checkLimit(source, 'cells', cells);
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
