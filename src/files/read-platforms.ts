import type { Landscape } from '../../clients/typescript/landscapes/landscape';
import { Notes, quote, refusal } from '../../clients/typescript/landscapes/messages';
import {
  toPlatforms,
  type PlatformsWithNotes,
  type ToPlatformsOptions,
} from '../../clients/typescript/landscapes/platforms';
import { tableLandscapes } from './tables/table-landscapes';
import { decodeText } from './formats/decode';
import { delimitedTable } from './formats/delimited';
import { originOf, readInput, STANDARD_INPUT } from './input';
import { isJson, parseJson, recordsTable } from './formats/json';
import { savedReplyLandscapes, type SavedReplyOptions } from './saved-reply';
import { isWorkbook, workbookTables, type WorkbookOptions } from './formats/workbook';

export interface ReadOptions extends ToPlatformsOptions, WorkbookOptions, SavedReplyOptions {
  /** The code page of text that is not Unicode, such as `windows-1250`. Default: detected. */
  readonly encoding?: string;
}

/**
 * Reads tables (CSV, TSV, .xlsx, JSON rows) and saved replies of ad APIs as the platforms of one
 * problem. A file's content tells its format. The path `-` is standard input.
 *
 * @throws EquibidError that names the file, the line and the cause, and the option that settles it.
 */
export async function readPlatforms(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<PlatformsWithNotes> {
  checkRequest(paths, options);
  const notes = new Notes();
  const landscapes: Landscape[][] = [];
  for (const path of paths) landscapes.push(await readLandscapes(path, options, notes));
  const combined = toPlatforms(landscapes.flat(), options);
  return { platforms: combined.platforms, notes: [...notes.toArray(), ...combined.notes] };
}

function checkRequest(paths: readonly string[], { decimalMark = '.' }: ReadOptions): void {
  if (typeof paths === 'string' || paths.length === 0)
    throw refusal('give a list of one or more files');
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1) {
    throw refusal('standard input can be read only once');
  }
  if (!['.', ','].includes(decimalMark)) {
    throw refusal(`the decimalMark option must be "." or ",", not ${quote(decimalMark)}`);
  }
}

async function readLandscapes(
  path: string,
  options: ReadOptions,
  notes: Notes,
): Promise<Landscape[]> {
  const origin = originOf(path);
  const bytes = await readInput(path);
  if (isWorkbook(bytes)) {
    const tables = await workbookTables(bytes, origin, options, notes);
    return tables.flatMap((table) => tableLandscapes(table, options, notes));
  }
  const text = decodeText(bytes, origin.source, options.encoding, notes);
  if (!isJson(text)) return tableLandscapes(delimitedTable(text, origin, options), options, notes);
  const json = parseJson(text, origin.source);
  return (
    savedReplyLandscapes(json, origin, options) ??
    tableLandscapes(recordsTable(json as object[], origin), options, notes)
  );
}
