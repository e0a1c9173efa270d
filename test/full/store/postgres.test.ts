import { databaseContract } from '../../support/stores/database-contract';
import {
  runSql,
  startPgBouncer,
  startPostgres,
  through,
  type Postgres,
} from '../../support/stores/postgres';
import { replicaContract } from '../../support/daemon/replica-contract';
import { storeContract } from '../../support/stores/store-contract';

let postgres: Postgres;
beforeAll(async () => void (postgres = await startPostgres()));

const newLocation = () => postgres.createDatabase();

describe('PostgreSQL', () => storeContract(newLocation));

describe('PostgreSQL as a database', () => {
  databaseContract({ kind: 'postgres', newLocation, runSql });
});

describe('two replicas', () => replicaContract(newLocation));

describe('through PgBouncer', () => {
  let port: number;
  beforeAll(async () => void (port = await startPgBouncer(postgres)));
  storeContract(async () => through(port, await newLocation()));
});
