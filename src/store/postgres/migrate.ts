import { Client, DatabaseError } from 'pg';
import { migrationsFrom, SELECT_VERSION, type Dialect } from '../schema';
import { withTlsAdvice, type Settings } from './settings';
import { beginWith, ignoreError } from './transaction';

const DIALECT: Dialect = {
  serial: 'BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
  bytewiseText: 'TEXT COLLATE "C"',
};

/** Replicas that start together wait for each other for less than this, which is no news. */
const QUIET_WAIT_MS = 1_000;

const LOCK_NOT_AVAILABLE = '55P03';

/** Told once if the migration is kept waiting, with how long it will wait for a lock. */
export type WaitObserver = (timeoutMs: number) => void;

/** Checks that the database can hold sessions, and brings its schema up to date. */
export async function migrate({ config }: Settings, onWait?: WaitObserver): Promise<void> {
  const waitMs = config.query_timeout;
  const client = new Client({ ...config, query_timeout: 2 * waitMs }).on('error', ignoreError);
  let notice: NodeJS.Timeout | undefined;
  try {
    await client.connect();
    notice = setTimeout(() => onWait?.(waitMs), QUIET_WAIT_MS);
    await checkSettings(client);
    const timeouts = { lock_timeout: waitMs, idle_in_transaction_session_timeout: waitMs };
    await client.query(beginWith({ ...timeouts, statement_timeout: Math.ceil(1.5 * waitMs) }));
    await applyMigrations(client);
    await client.query('COMMIT');
  } catch (error) {
    const isLocked = error instanceof DatabaseError && error.code === LOCK_NOT_AVAILABLE;
    throw isLocked ? lockedOut(waitMs) : withTlsAdvice(error as Error);
  } finally {
    clearTimeout(notice);
    await client.end();
  }
}

async function checkSettings(client: Client): Promise<void> {
  const { rows } = await client.query<{ encoding: string; commit: string }>(
    `SELECT current_setting('server_encoding') AS encoding,
            current_setting('synchronous_commit') AS commit`,
  );
  const [{ encoding, commit }] = rows;
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`its encoding is ${encoding}, which cannot hold every id: use UTF8`);
  }
  if (commit === 'off') {
    throw new Error('synchronous_commit is off, so a crash could lose answers: turn it on');
  }
}

async function applyMigrations(client: Client): Promise<void> {
  // Replicas that start together take turns.
  await client.query("SELECT pg_advisory_xact_lock(hashtext('equibid_schema'))");
  const table = await client.query("SELECT 1 WHERE to_regclass('equibid_schema') IS NOT NULL");
  const version = table.rowCount
    ? (await client.query<{ version: number }>(SELECT_VERSION)).rows[0].version
    : 0;
  for (const sql of migrationsFrom(version, DIALECT)) await client.query(sql);
}

function lockedOut(waitMs: number): Error {
  return new Error(
    `another connection held a lock that the migration needs for ${waitMs / 1000} s: look in pg_locks for a stuck daemon or a back-up, and start again when it has ended`,
  );
}
