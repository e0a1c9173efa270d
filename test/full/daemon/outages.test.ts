import { execFileSync } from 'node:child_process';
import { portOf, startBalancer } from '../../support/daemon/relay';
import { cleanUp, spawnDaemon } from '../../support/daemon/daemon';
import { expectToRideOut } from '../../support/stores/outage';
import { startPostgres } from '../../support/stores/postgres';
import { newSqliteFile } from '../../support/stores/sqlite';

jest.setTimeout(180_000);
afterEach(cleanUp);

const serve = (store: string) => spawnDaemon(['--store', store, '--check-interval', '50ms']);

test('a daemon rides out a disk that takes no more', async () => {
  const daemon = await serve(newSqliteFile());
  const limitFiles = (bytes: string) => () =>
    execFileSync('prlimit', [`--pid=${daemon.child.pid}`, `--fsize=${bytes}:`]);
  await expectToRideOut(daemon, limitFiles('0'), limitFiles('unlimited'));
});

test('a daemon rides out a crash of PostgreSQL', async () => {
  const { createDatabase, crash, start } = await startPostgres();
  await expectToRideOut(await serve(await createDatabase()), crash, start);
});

test('a daemon rides out a PostgreSQL that goes silent', async () => {
  const { createDatabase, port } = await startPostgres();
  let isReachable = true;
  const link = await startBalancer(() => (isReachable ? port : undefined));
  const url = (await createDatabase()).replace(`:${port}/`, `:${portOf(link)}/`);
  const silence = () => {
    isReachable = false;
    link.freeze();
  };
  await expectToRideOut(await serve(url), silence, () => (isReachable = true));
});
