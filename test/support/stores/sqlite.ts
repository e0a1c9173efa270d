import { join } from 'node:path';
import Libsql from 'libsql';
import { temporaryFolder } from '../cleanup';

/** The path of a SQLite store that does not exist yet. */
export function newSqliteFile(): string {
  return join(temporaryFolder(), 'sessions.db');
}

/** Runs statements on a connection of their own. */
export function runSqlite(path: string, sql: string): void {
  const connection = new Libsql(path);
  connection.exec(`PRAGMA busy_timeout = 5000; ${sql}`);
  connection.close();
}
