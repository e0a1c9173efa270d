import { replicaContract } from '../support/daemon/replica-contract';
import { newSqliteFile } from '../support/stores/sqlite';

describe('two daemons on one SQLite file', () => replicaContract(newSqliteFile));
