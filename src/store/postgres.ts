import { Client, Pool, type ClientConfig } from 'pg';
import { isNewSession, type Database, type Parameter, type Write } from './database';
import { migrationsFrom, SELECT_VERSION, type Dialect } from './schema';
import type { Revision } from './store';

const DIALECT: Dialect = {
  serial: 'BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
  bytewiseText: 'TEXT COLLATE "C"',
};

const CONNECT_TIMEOUT_MS = 5_000;

/** A database that is silent for this long counts as lost. The largest journal reads well within it. */
const QUERY_TIMEOUT_MS = 30_000;

/**
 * A whole batch in one statement, so one round trip. A claim and an append both lock the session's
 * row: the append either commits before the claimant reads the journal, or finds its lease gone.
 * Creating in order of key keeps two replicas' batches from deadlocking.
 */
const COMMIT = `
  WITH writes AS (
    SELECT * FROM json_to_recordset($1) AS write (lease text, tenant text, id text, kind text,
      platforms integer, options text, entries text[], state text, entry text, solution text)
  ), created AS (
    INSERT INTO equibid_sessions
      (tenant, id, kind, lease, platforms, options, solution, state, create_time_ms, update_time_ms)
    SELECT tenant, id, kind, lease, platforms, options, solution, 'open', $2, $2
    FROM writes WHERE tenant IS NOT NULL ORDER BY tenant, id
    ON CONFLICT DO NOTHING RETURNING serial, lease
  ), updated AS (
    UPDATE equibid_sessions AS session
    SET state = writes.state, solution = writes.solution, update_time_ms = $2
    FROM writes WHERE session.lease = ANY ($3) AND session.lease = writes.lease
    RETURNING serial, session.lease
  ), applied AS (
    SELECT * FROM created UNION ALL SELECT * FROM updated
  ), added AS (
    INSERT INTO equibid_journal (session, content)
    SELECT serial, content FROM applied JOIN writes USING (lease),
      unnest(coalesce(entries, ARRAY[entry])) WITH ORDINALITY AS listed (content, place)
    WHERE content IS NOT NULL ORDER BY place
  )
  SELECT lease FROM applied`;

/** Of two revisions of one lease, the second waits for the session's row and finds the lease gone. */
const REVISE = `
  WITH revised AS (
    UPDATE equibid_sessions
    SET lease = $1, platforms = $2, options = $3, solution = $4, update_time_ms = $5
    WHERE lease = $6 RETURNING serial, lease
  ), cleared AS (
    DELETE FROM equibid_journal WHERE $7 = 'replace' AND session = (SELECT serial FROM revised)
  ), added AS (
    INSERT INTO equibid_journal (session, content)
    SELECT serial, content FROM revised, unnest($8::text[]) WITH ORDINALITY AS listed (content, place)
    ORDER BY place
  )
  SELECT lease FROM revised`;

/** Connects to the database at a postgres:// URL, and migrates it as needed. */
export async function openPostgres(url: string): Promise<Database> {
  const config: ClientConfig = {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    fallback_application_name: 'equibid',
    keepAlive: true,
  };
  const client = new Client(config).on('error', ignore);
  try {
    await client.connect();
    await checkSettings(client);
    await migrate(client);
  } finally {
    await client.end();
  }
  const pool = new Pool({ ...config, query_timeout: QUERY_TIMEOUT_MS }).on('error', ignore);
  return new Postgres(pool);
}

/** A connection that breaks while idle is replaced, and one in use fails its query. */
function ignore(): void {}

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

async function migrate(client: Client): Promise<void> {
  // Replicas that start together take turns.
  await client.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('equibid_schema'))");
  const table = await client.query("SELECT 1 WHERE to_regclass('equibid_schema') IS NOT NULL");
  const version = table.rowCount
    ? (await client.query<{ version: number }>(SELECT_VERSION)).rows[0].version
    : 0;
  for (const sql of migrationsFrom(version, DIALECT)) await client.query(sql);
  await client.query('COMMIT');
}

class Postgres implements Database {
  constructor(private readonly pool: Pool) {}

  async query(sql: string, parameters: readonly Parameter[]): Promise<unknown[]> {
    return (await this.pool.query<object>(sql, [...parameters])).rows;
  }

  async execute(sql: string, parameters: readonly Parameter[]): Promise<number> {
    return (await this.pool.query(sql, [...parameters])).rowCount ?? 0;
  }

  commit(writes: readonly Write[], timeMs: number): Promise<string[]> {
    const appending = writes.filter((write) => !isNewSession(write)).map(({ lease }) => lease);
    return this.leases(COMMIT, [JSON.stringify(writes), timeMs, appending]);
  }

  async revise(revision: Revision, timeMs: number): Promise<boolean> {
    const { previousLease, lease, platforms, options, solution, entries, mode } = revision;
    const row = [lease, platforms, options, solution, timeMs, previousLease];
    return (await this.leases(REVISE, [...row, mode, entries])).length > 0;
  }

  held(leases: readonly string[]): Promise<string[]> {
    return this.leases('SELECT lease FROM equibid_sessions WHERE lease = ANY ($1)', [leases]);
  }

  async close(): Promise<void> {
    if (!this.pool.ending) await this.pool.end();
  }

  private async leases(sql: string, parameters: unknown[]): Promise<string[]> {
    const { rows } = await this.pool.query<{ lease: string }>(sql, parameters);
    return rows.map(({ lease }) => lease);
  }
}
