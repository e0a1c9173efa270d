import { openStore } from '../../../src/store/open';
import { databaseContract } from '../../support/stores/database-contract';
import { runSql, startPostgres, type Postgres } from '../../support/stores/postgres';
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

test('refuses a database that could lose a commit', async () => {
  const url = await newLocation();
  await runSql(url, `ALTER DATABASE ${url.split('/').at(-1)} SET synchronous_commit = off`);
  await expect(openStore(url)).rejects.toThrow('synchronous_commit is off');
});

test('refuses a database that cannot hold every id', async () => {
  const url = await postgres.createDatabase("ENCODING 'LATIN1' TEMPLATE template0");
  await expect(openStore(url)).rejects.toThrow('its encoding is LATIN1');
});

test('says why it cannot connect, without the password', async () => {
  const server = `127.0.0.1:${postgres.port}/absent`;
  await expect(openStore(`postgres://equibid:secret@${server}`)).rejects.toThrow(
    `cannot open the store postgres://${server}: database "absent" does not exist`,
  );
});
