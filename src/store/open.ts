import { resolve } from 'node:path';
import type { CommitObserver } from './group-commit';
import { MemoryStore } from './memory';
import type { WaitObserver } from './postgres/migrate';
import { openPostgres } from './postgres/postgres';
import { SqlStore } from './sql-store';
import { openSqlite } from './sqlite/thread';
import { StoreError, type Store } from './store';

const POSTGRES_URL = /^postgres(ql)?:\/\//i;

/** A URL of another kind or a mistyped one, libpq's `key=value` form, or a slip for `memory`. */
const NOT_A_FILE = /^[a-z][\w+.-]+:|:\/\/|(^|\s)(host|dbname|password)=|^:?memory:?$/i;

/** Opens `memory`, a postgres:// URL, or else a SQLite file. */
export async function openStore(
  location: string,
  observe?: CommitObserver,
  onWait?: WaitObserver,
): Promise<Store> {
  if (location === 'memory') return new MemoryStore();
  const isPostgres = POSTGRES_URL.test(location);
  if (!isPostgres && (location === '' || NOT_A_FILE.test(location))) {
    throw new StoreError('--store must be memory, the path of a file, or a postgres:// URL');
  }
  try {
    const database = await (isPostgres
      ? openPostgres(location, onWait)
      : openSqlite(resolve(location)));
    return new SqlStore(database, observe);
  } catch (error) {
    const { message } = StoreError.from(error);
    throw new StoreError(`cannot open the store ${describeStore(location)}: ${message}`);
  }
}

/** The location as it may be logged: a URL loses its user, password and parameters. */
export function describeStore(location: string): string {
  if (!POSTGRES_URL.test(location)) return location === 'memory' ? location : resolve(location);
  // An unescaped password can look like a path or parameters, so trust no URL with a later @.
  const server = /^[^/]+\/\/(?:[^/?#]*@)?([^@?#]*)(?:[?#][^@]*)?$/.exec(location)?.[1];
  return `postgres://${server ?? '...'}`;
}
