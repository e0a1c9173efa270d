import { setTimeout } from 'node:timers/promises';
import { openStore } from '../../src/store/open';
import { openSqlite } from '../../src/store/sqlite/thread';
import { onCleanUp } from '../support/cleanup';
import { holdSqliteLock, newSqliteFile } from '../support/stores/sqlite';
import { newSession, openForTest } from '../support/stores/store-contract';

test('its SQLite is past the WAL-reset bug, which 3.51.3 fixed', async () => {
  const database = await openSqlite(newSqliteFile());
  onCleanUp(() => database.close());
  const [{ version }] = (await database.query('SELECT sqlite_version() AS version', [])) as [
    { version: string },
  ];
  expect(version.localeCompare('3.51.3', 'en', { numeric: true })).toBeGreaterThanOrEqual(0);
});

test('waits for another process that is setting a new file up', async () => {
  const path = newSqliteFile();
  const release = holdSqliteLock(path);
  const [store] = await Promise.all([openForTest(path), setTimeout(1000).then(release)]);
  expect(await store.create(newSession('a'))).toBe(true);
});

test('gives up on a file that stays locked', async () => {
  const path = newSqliteFile();
  onCleanUp(holdSqliteLock(path));
  await expect(openStore(path)).rejects.toThrow(
    `cannot open the store ${path}: database is locked`,
  );
});
