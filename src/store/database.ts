import type { Append, NewSession } from './store';

export type Parameter = string | number;

/** The changes that are frequent enough to be committed in batches. */
export type Write = NewSession | Append;

export function isNewSession(write: Write): write is NewSession {
  return 'tenant' in write;
}

/** What differs between SQLite and PostgreSQL. Statements number their parameters $1, $2, ... */
export interface Database {
  query(sql: string, parameters: readonly Parameter[]): Promise<unknown[]>;
  /** Commits one statement, and counts the rows it changed. */
  execute(sql: string, parameters: readonly Parameter[]): Promise<number>;
  /** Commits the writes in one transaction, and gives the leases of those that took effect. */
  commit(writes: readonly Write[], timeMs: number): Promise<string[]>;
  /** Those of the leases that some session has. */
  held(leases: readonly string[]): Promise<string[]>;
  close(): Promise<void>;
}
