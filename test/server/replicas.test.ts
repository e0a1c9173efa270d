import { replicaContract } from '../support/replica-contract';
import { newSqliteFile } from '../support/sqlite';

describe('two daemons on one SQLite file', () => replicaContract(newSqliteFile));
