import { databaseContract } from '../support/stores/database-contract';
import { newSqliteFile, runSqlite } from '../support/stores/sqlite';
import { storeContract } from '../support/stores/store-contract';

describe('memory', () => storeContract(() => 'memory'));

describe('SQLite', () => storeContract(newSqliteFile));

describe('SQLite as a database', () => {
  databaseContract({ kind: 'sqlite', newLocation: newSqliteFile, runSql: runSqlite });
});
