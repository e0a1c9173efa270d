/** What can be wrong with the daemon's store when a job begins. */
import { setTimeout } from 'node:timers/promises';
import { DatabaseSync } from '@photostructure/sqlite';
import type { Stage } from './stage';
import { settle, until } from './waiting';

/**
 * `store-returns` and `store-stays-down` make every write fail. `cut-while-storing` makes the
 * first write wait, and meanwhile drops the client's connection.
 */
export type Outage = 'store-returns' | 'store-stays-down' | 'cut-while-storing';

/** Longer than a client tries a daemon that it has never reached. */
const DOWN_MS = 3000;

/** The outage begins at once, and ends at the latest when the signal fires. */
export async function playOutage(
  outage: Outage | undefined,
  stage: Stage,
  signal: AbortSignal,
): Promise<void> {
  if (!outage) return;
  const connection = new DatabaseSync(stage.store);
  connection.exec('PRAGMA busy_timeout = 5000');
  const restore = outage === 'cut-while-storing' ? holdLock(connection) : failWrites(connection);
  const end = (): void => {
    signal.removeEventListener('abort', end);
    connection.exec(restore);
    connection.close();
  };
  signal.addEventListener('abort', end);
  if (outage === 'store-stays-down') return;

  const { connections } = stage;
  await until(() => stage.connections > connections, signal);
  if (outage === 'store-returns') await setTimeout(DOWN_MS, undefined, { signal });
  else await settle(signal).then(stage.relay.cut);
  end();
}

/** Gives the SQL that undoes it, as does `failWrites`. */
function holdLock(connection: InstanceType<typeof DatabaseSync>): string {
  connection.exec('BEGIN IMMEDIATE');
  return 'ROLLBACK';
}

function failWrites(connection: InstanceType<typeof DatabaseSync>): string {
  const tables = connection
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 'equibid%'")
    .all() as { name: string }[];
  const forEachWrite = (sql: (trigger: string, event: string) => string): string =>
    tables
      .flatMap(({ name }) =>
        ['INSERT', 'UPDATE'].map((verb) => sql(`fail_${verb}_${name}`, `${verb} ON ${name}`)),
      )
      .join(';');
  const fail = "BEGIN SELECT RAISE(ROLLBACK, 'the disk is full'); END";
  connection.exec(forEachWrite((trigger, event) => `CREATE TRIGGER ${trigger} ${event} ${fail}`));
  return forEachWrite((trigger) => `DROP TRIGGER ${trigger}`);
}
