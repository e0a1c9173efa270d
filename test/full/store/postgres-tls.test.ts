import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { handOver } from '../../../soak/postgres-server';
import { openStore } from '../../../src/store/open';
import { startEquibid } from '../../support/cli';
import { spawnDaemon, testCertificates } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { runSql, startPostgres, type Postgres } from '../../support/stores/postgres';
import { openForTest } from '../../support/stores/store-contract';

const { ca, serverCert, serverKey } = testCertificates().files;
const MODES = ['allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
let postgres: Postgres;
let url: string;

beforeAll(async () => {
  handOver(dirname(serverKey));
  chmodSync(handOver(serverKey), 0o600);
  const files = [`ssl_cert_file=${serverCert}`, `ssl_key_file=${serverKey}`];
  postgres = await startPostgres('ssl=on', 'listen_addresses=127.0.0.1,127.0.0.2', ...files);
  url = await postgres.createDatabase();
});

test.each(MODES)(
  'sslmode=%s checks the authority and the name, and says what to change',
  async (mode) => {
    const trusting = `${url}?sslmode=${mode}&sslrootcert=${ca}`;
    await (await openForTest(trusting)).probe();
    await expect(openStore(`${url}?sslmode=${mode}`)).rejects.toThrow(
      /certificate.*sslrootcert=.*sslmode=no-verify/,
    );
    await expect(openStore(trusting.replace('127.0.0.1', '127.0.0.2'))).rejects.toThrow(
      /does not match.*sslmode=no-verify/,
    );
  },
);

test('names sslmode when the server insists on TLS', async () => {
  const strict = await postgres.createDatabase();
  const rules = join(postgres.folder, 'data/pg_hba.conf');
  writeFileSync(
    rules,
    `hostnossl ${strict.split('/').at(-1)} all all reject\n${readFileSync(rules)}`,
  );
  await runSql(url, 'SELECT pg_reload_conf()');
  await eventually(() => expect(openForTest(strict)).rejects.toThrow('put sslmode=verify-full'));
});

test('PGSSLMODE is as strict', async () => {
  await expect(spawnDaemon(['--store', url], { PGSSLMODE: 'require' })).rejects.toThrow(
    'sslrootcert=',
  );
});

test.each(['sslmode=no-verify', 'uselibpqcompat=true&sslmode=require'])(
  '%s takes any certificate',
  async (parameters) => {
    await (await openForTest(`${url}?${parameters}`)).probe();
  },
);

test('sslmode=require brings no warning from the driver', async () => {
  const store = `${url}?sslmode=require&sslrootcert=${ca}`;
  const { child, output, ended } = startEquibid([
    'serve',
    '--listen',
    '127.0.0.1:0',
    '--store',
    store,
  ]);
  await eventually(() => expect(output.stdout).toContain('"listening"'));
  child.kill();
  expect(await ended).toMatchObject({ stdout: expect.not.stringMatching(/warn/i), stderr: '' });
});
