import { databaseContract } from '../support/database-contract';
import { newSqliteFile, runSqlite } from '../support/sqlite';
import { storeContract } from '../support/store-contract';

describe('memory', () => storeContract(() => 'memory'));

describe('SQLite', () => storeContract(newSqliteFile));

describe('SQLite as a database', () => {
  databaseContract({ kind: 'sqlite', newLocation: newSqliteFile, runSql: runSqlite });
});
