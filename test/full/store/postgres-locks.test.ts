import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { openStore } from '../../../src/store/open';
import { onCleanUp } from '../../support/cleanup';
import { startTestDaemon } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import {
  holdLock,
  runSql,
  startPgBouncer,
  startPostgres,
  through,
  type Postgres,
} from '../../support/stores/postgres';
import {
  key,
  newSession,
  newSteering,
  openForTest,
  revision,
} from '../../support/stores/store-contract';

const MIGRATION_LOCK = "SELECT pg_advisory_xact_lock(hashtext('equibid_schema'))";

let postgres: Postgres;
const ports = { directly: 0, 'through PgBouncer': 0 };

beforeAll(async () => {
  postgres = await startPostgres();
  ports.directly = postgres.port;
  ports['through PgBouncer'] = await startPgBouncer(postgres);
});

const backends = (url: string, condition: string) =>
  runSql(
    url,
    `SELECT query FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND ${condition}`,
  );

describe.each(['directly', 'through PgBouncer'] as const)('%s', (way) => {
  let url: string;
  beforeEach(async () => void (url = await postgres.createDatabase()));
  const location = (parameters = '') => `${through(ports[way], url)}?${parameters}`;

  test('leaves no statement waiting for a lock once it has given up', async () => {
    const store = await openForTest(location('query_timeout=3000'));
    await store.create(newSession('a'));
    const release = await holdLock(url, 'LOCK equibid_sessions');
    const calls = [
      store.create(newSession('b')),
      ...[...'abcdefgh'].map((id) => store.read(key(id))),
    ];
    const outcomes = await Promise.allSettled(calls);
    expect(await backends(url, "wait_event_type = 'Lock'")).toEqual([]);
    const reason = { message: expect.stringContaining('lock timeout') };
    expect(outcomes).toMatchObject(calls.map(() => ({ reason })));
    await release();
    expect(await store.list(key(''), 9)).toMatchObject([{ id: 'a' }]);
  });

  test('has the server end a slow statement, at the time that the URL gives', async () => {
    const store = await openForTest(location('statement_timeout=300'));
    await runSql(
      url,
      `CREATE RULE slow AS ON UPDATE TO equibid_schema DO ALSO SELECT pg_sleep(20)`,
    );
    await expect(store.probe()).rejects.toThrow('statement timeout');
    expect(await backends(url, "wait_event = 'PgSleep'")).toEqual([]);
  });

  test('leaves no setting behind for others who share the connection', async () => {
    await (await openForTest(location())).probe();
    expect(await runSql(location(), 'SHOW lock_timeout')).toEqual([{ lock_timeout: '0' }]);
  });

  test('frees the session of a replica that goes silent before its commit', async () => {
    const other = await openForTest(location());
    await other.create(newSteering('s', 'r0'));
    const link = await linkThatLosesCommits(ports[way]);
    const silent = await openForTest(`${through(link.port, url)}?query_timeout=3000`);
    link.isLosing = true;
    await expect(silent.revise(revision('r0', 'lost'))).rejects.toThrow();
    expect(await other.revise(revision('r0', 'r1'))).toBe(true);
  });

  test('gives up on a migration whose lock stays held, and says why', async () => {
    await holdLock(url, MIGRATION_LOCK);
    await expect(openStore(location('query_timeout=500'))).rejects.toThrow(
      /cannot open the store .*: another connection held a lock that the migration needs for 0.5 s/,
    );
    expect(await backends(url, "wait_event_type = 'Lock'")).toEqual([]);
  }, 20_000);
});

test('logs the wait for the migration, and starts once the lock is free', async () => {
  const store = await postgres.createDatabase();
  const release = await holdLock(store, MIGRATION_LOCK);
  const starting = startTestDaemon({ store });
  await eventually(async () => {
    const long = "wait_event_type = 'Lock' AND query_start < now() - interval '1.5 s'";
    expect(await backends(store, long)).toHaveLength(1);
  });
  await release();
  expect((await starting).logs).toMatchObject([
    { msg: 'waiting to migrate the store', timeoutMs: 30_000 },
    { msg: 'listening' },
  ]);
});

test('refuses a timeout that is no number of milliseconds', async () => {
  const url = await postgres.createDatabase();
  await expect(openStore(`${url}?lock_timeout=5s`)).rejects.toThrow(
    'lock_timeout must be a whole number of milliseconds',
  );
});

/** Once it is losing, it passes on nothing from a COMMIT onward, not even the connection's end. */
async function linkThatLosesCommits(port: number) {
  const link = { port: 0, isLosing: false };
  const server = createServer((client) => {
    const database = connect(port, '127.0.0.1');
    let isSilent = false;
    for (const socket of [client, database]) {
      socket.on('error', () => undefined);
      onCleanUp(() => socket.destroy());
    }
    database.pipe(client);
    client.on('end', () => isSilent || database.end());
    client.on('data', (bytes) => {
      const commit = link.isLosing ? bytes.indexOf('Q\0\0\0\x0bCOMMIT\0') : -1;
      if (!isSilent) database.write(commit < 0 ? bytes : bytes.subarray(0, commit));
      isSilent ||= commit >= 0;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => server.close());
  return Object.assign(link, { port: (server.address() as AddressInfo).port });
}
