/** PostgreSQL and PgBouncer servers of the tests' own. They are stopped when the test file ends. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Client } from 'pg';
import {
  freePort,
  handOver,
  PostgresServer,
  runSql,
  unprivilegedUser,
} from '../../../soak/postgres-server';
import { onCleanUp, temporaryFolder } from '../cleanup';
import { eventually } from '../eventually';

export { runSql, type PostgresServer as Postgres };

export async function startPostgres(...settings: string[]): Promise<PostgresServer> {
  const server = await PostgresServer.create(temporaryFolder(), settings);
  onCleanUp(server.crash);
  return server;
}

/** Pools by transaction in front of the server, and gives the port. */
export async function startPgBouncer(server: PostgresServer): Promise<number> {
  const [cwd, port] = [handOver(temporaryFolder()), await freePort()];
  const settings = `
[databases]
* = host=127.0.0.1 port=${server.port} user=equibid
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 40`;
  writeFileSync(join(cwd, 'pgbouncer.ini'), settings);
  const env = { PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };
  const child = spawn('pgbouncer', ['pgbouncer.ini'], {
    ...unprivilegedUser(),
    cwd,
    env,
    stdio: 'ignore',
  });
  await once(child, 'spawn');
  onCleanUp(() => child.kill('SIGKILL'));
  await eventually(() => runSql(`postgres://equibid@127.0.0.1:${port}/postgres`, 'SELECT 1'));
  return port;
}

/** The same database, reached through another port. */
export function through(port: number, url: string): string {
  return url.replace(/:\d+\//, `:${port}/`);
}

/** Changes a default of the database, for connections made from now on. */
export function setDefault(url: string, setting: string): Promise<unknown> {
  return runSql(url, `ALTER DATABASE ${url.split('/').at(-1)} SET ${setting}`);
}

/** Takes locks in a transaction that stays open until the function that this gives is called. */
export async function holdLock(url: string, sql: string): Promise<() => Promise<void>> {
  const client = new Client(url);
  await client.connect();
  onCleanUp(() => client.end());
  await client.query(`BEGIN; ${sql}`);
  return () => client.end();
}
