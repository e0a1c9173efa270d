/** Landscape files for tests, and platforms as plain numbers. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPlatforms, type ReadOptions } from '../../src/files';
import type { Platform, Query, Reply } from '../../clients/typescript/solve/platform';
import { temporaryFolder } from './cleanup';

export type Content = string | Uint8Array | object;

/** Writes a file, an object as JSON, and gives its path. */
export function fileOf(content: Content, name = 'bids.csv'): string {
  const path = join(temporaryFolder(), name);
  const isRaw = typeof content === 'string' || ArrayBuffer.isView(content);
  writeFileSync(path, isRaw ? (content as string) : JSON.stringify(content, null, 1));
  return path;
}

/** Each platform's levels as [bid, cost, value], or [cost, value], by asking its connector. */
export function laddersOf(platforms: readonly Platform[]): Record<string, number[][]> {
  const ladderOf = ({ levels, bids, connector }: Platform) =>
    Array.from({ length: levels ?? bids.length }, (_, index) => {
      const { cost, value } = connector({ level: index + 1 } as Query) as Reply;
      return bids ? [bids[index], cost, value] : [cost, value];
    });
  return Object.fromEntries(platforms.map((platform) => [platform.id, ladderOf(platform)]));
}

export async function read(content: Content, options?: ReadOptions) {
  const { platforms, notes } = await readPlatforms([fileOf(content)], options);
  return { ladders: laddersOf(platforms), notes: notes.join('\n') };
}

/** Why a file is refused, without the name of its folder. */
export async function refusalOf(content: Content, options?: ReadOptions): Promise<string> {
  const path = fileOf(content);
  const error = await readPlatforms([path], options).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'EquibidError', code: 'invalid-argument' });
  return error.message.replaceAll(path, 'bids.csv');
}
