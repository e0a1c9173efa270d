import type { Pool, QueryResult, QueryResultRow } from 'pg';
import type { ServerTimeouts } from './settings';

/** Leaves the stronger values, which wait for a standby, as they are. */
const SYNC_THE_COMMIT = `
  SELECT set_config('synchronous_commit', 'on', true)
  WHERE current_setting('synchronous_commit') = 'off'`;

/**
 * Begins a transaction with all that the store relies on, whatever the database's defaults are.
 * Behind PgBouncer, a setting reaches the right server connection only inside the transaction.
 */
export function beginWith(timeouts: ServerTimeouts): string {
  const limits = Object.entries(timeouts).map(([name, ms]) => `SET LOCAL ${name} = ${ms}`);
  return ['BEGIN ISOLATION LEVEL READ COMMITTED', ...limits, SYNC_THE_COMMIT].join('; ');
}

/** Commits one statement. On a pool that pipelines, this takes one round trip. */
export async function transact<Row extends QueryResultRow>(
  pool: Pool,
  begin: string,
  sql: string,
  parameters: readonly unknown[],
): Promise<QueryResult<Row>> {
  const client = await pool.connect();
  try {
    const [, result] = await Promise.all([
      client.query(begin),
      client.query<Row>(sql, [...parameters]),
      client.query('COMMIT'),
    ]);
    client.release();
    return result;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

/** A connection that breaks while idle is replaced, and one in use fails its query. */
export function ignoreError(): void {}
