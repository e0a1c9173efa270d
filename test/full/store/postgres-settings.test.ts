import { openStore } from '../../../src/store/open';
import { eventually } from '../../support/eventually';
import {
  holdLock,
  runSql,
  setDefault,
  startPostgres,
  type Postgres,
} from '../../support/stores/postgres';
import {
  expectNoLostRevision,
  newSession,
  newSteering,
  openForTest,
} from '../../support/stores/store-contract';

let postgres: Postgres;
let url: string;
beforeAll(async () => void (postgres = await startPostgres()));
beforeEach(async () => void (url = await postgres.createDatabase()));

const waiters = (count: number) =>
  eventually(async () => {
    expect(await runSql(url, 'SELECT 1 FROM pg_locks WHERE NOT granted')).toHaveLength(count);
  });

describe.each(['repeatable read', 'serializable'])('where the default is %s', (level) => {
  beforeEach(() => setDefault(url, `default_transaction_isolation = '${level}'`));

  test('replicas start together', async () => {
    const release = await holdLock(url, "SELECT pg_advisory_xact_lock(hashtext('equibid_schema'))");
    const opening = Promise.all([openForTest(url), openForTest(url)]);
    await waiters(2);
    await release();
    for (const store of await opening) await store.probe();
  });

  test('replicas write side by side, and race for one session without an error', async () => {
    const stores = [await openForTest(url), await openForTest(url)];
    for (const id of 'abcdefghij') {
      const won = await Promise.all(
        stores.map((store, n) => store.create(newSession(id, `${id} of ${n}`))),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      await Promise.all(stores.map((store) => store.probe()));
    }
    await stores[0].create({ ...newSteering('s', 'r0'), entries: ['r0'] });
    await expectNoLostRevision(stores);
  });
});

test('refuses a database that could lose a commit', async () => {
  await setDefault(url, 'synchronous_commit = off');
  await expect(openStore(url)).rejects.toThrow('synchronous_commit is off');
});

test.each([
  ['off', 'on'],
  ['remote_apply', 'remote_apply'],
])('when synchronous_commit turns %s later, commits with %s', async (setting, used) => {
  const store = await openForTest(url);
  await setDefault(url, `synchronous_commit = ${setting}`);
  await runSql(
    url,
    "ALTER TABLE equibid_sessions ADD used text DEFAULT current_setting('synchronous_commit')",
  );
  await store.create(newSession('a'));
  expect(await runSql(url, 'SELECT used FROM equibid_sessions')).toEqual([{ used }]);
});

test('refuses a database that cannot hold every id', async () => {
  const latin = await postgres.createDatabase("ENCODING 'LATIN1' TEMPLATE template0");
  await expect(openStore(latin)).rejects.toThrow('its encoding is LATIN1');
});

test('says why it cannot connect, without the password', async () => {
  const server = `127.0.0.1:${postgres.port}/absent`;
  await expect(openStore(`postgres://equibid:secret@${server}`)).rejects.toThrow(
    `cannot open the store postgres://${server}: database "absent" does not exist`,
  );
});

test('names sslmode when the server has no TLS', async () => {
  await expect(openStore(`${url}?sslmode=prefer`)).rejects.toThrow(
    /does not support SSL.*sslmode=disable/,
  );
  await (await openForTest(`${url}?sslmode=disable`)).probe();
});
