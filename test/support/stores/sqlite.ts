import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { temporaryFolder } from '../cleanup';

/** The path of a SQLite store that does not exist yet. */
export function newSqliteFile(): string {
  return join(temporaryFolder(), 'sessions.db');
}

/** Runs statements on a connection of their own. */
export function runSqlite(path: string, sql: string): void {
  const connection = new DatabaseSync(path);
  connection.exec(`PRAGMA busy_timeout = 5000; ${sql}`);
  connection.close();
}

/** Takes the file's write lock, and gives the function that releases it. */
export function holdSqliteLock(path: string): () => void {
  const connection = new DatabaseSync(path);
  connection.exec('PRAGMA busy_timeout = 5000; BEGIN IMMEDIATE');
  return () => connection.close();
}
