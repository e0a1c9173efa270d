import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeStore, openStore } from '../../src/store/open';
import { onCleanUp, temporaryFolder } from '../support/cleanup';
import { newSqliteFile } from '../support/stores/sqlite';

test('creates the folder and the files for their owner alone', async () => {
  const folder = join(temporaryFolder(), 'new $1 ?é');
  const store = await openStore(join(folder, 'sessions.db'));
  onCleanUp(() => store.close());
  const modes = ['.', ...readdirSync(folder)].map((name) => statSync(join(folder, name)).mode);
  expect(modes.map((mode) => mode & 0o777)).toEqual([0o700, 0o600, 0o600, 0o600]);
});

test('refuses a file that is no database, and leaves it as it was', async () => {
  const path = newSqliteFile();
  const table = 'platform,bid,cost,value\n'.repeat(100);
  writeFileSync(path, table);
  await expect(openStore(path)).rejects.toThrow(`cannot open the store ${path}: file is not a`);
  expect(readFileSync(path, 'utf8')).toBe(table);
});

test('refuses a folder', async () => {
  await expect(openStore(temporaryFolder())).rejects.toThrow('it is a folder: name a file');
});

test.each([
  '',
  ':memory:',
  'Memory',
  'sqlite:sessions.db',
  'file:sessions.db',
  'mysql://root:secret@127.0.0.1/db',
  'postgres:/127.0.0.1/db',
  'host=127.0.0.1 password=secret',
])('does not take %j for the name of a file', async (location) => {
  await expect(openStore(location)).rejects.toThrow(
    /^--store must be memory, the path of a file, or a postgres:\/\/ URL$/,
  );
});

test.each([
  ['postgres://user:secret@db:5432/bids?sslmode=require', 'postgres://db:5432/bids'],
  ['postgresql://db/bids?password=secret', 'postgres://db/bids'],
  ['postgres://user:se@cret@db/bids', 'postgres://db/bids'],
  ['postgres://user:se/cr?et@db/bids', 'postgres://...'],
])('describes %s without its password', (location, shown) => {
  expect(describeStore(location)).toBe(shown);
});
