/** A PostgreSQL server of the tests' own, in a temporary folder and on a free loopback port. */
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Client } from 'pg';
import { onCleanUp, temporaryFolder } from '../cleanup';

const DEBIAN_HOME = '/usr/lib/postgresql';

export async function startPostgres() {
  const folder = temporaryFolder();
  const user = unprivilegedUser();
  if (user) chownSync(folder, user.uid, user.gid);
  const port = await freePort();
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(findProgram(program), args, { ...user, cwd: folder });
  const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories=`;
  const start = () => run('pg_ctl', 'start', '-D', 'data', '-l', 'log', '-o', settings);
  /** Without a checkpoint, so the next start has to recover as after a crash. */
  const crash = () => run('pg_ctl', 'stop', '-D', 'data', '-m', 'immediate');

  await run(
    'initdb',
    '-D',
    'data',
    '-U',
    'equibid',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--locale=C',
    '-N',
  );
  await start();
  onCleanUp(() => existsSync(join(folder, 'data/postmaster.pid')) && crash());

  const urlOf = (name: string) => `postgres://equibid@127.0.0.1:${port}/${name}`;
  let databases = 0;
  /** Gives the URL of a new, empty database. */
  async function createDatabase(clauses = ''): Promise<string> {
    const name = `test${++databases}`;
    await runSql(urlOf('postgres'), `CREATE DATABASE ${name} ${clauses}`);
    return urlOf(name);
  }
  return { port, createDatabase, start, crash };
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

export async function runSql(url: string, sql: string): Promise<void> {
  const client = new Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

function findProgram(name: string): string {
  const versions = existsSync(DEBIAN_HOME) ? readdirSync(DEBIAN_HOME) : [];
  const folders = versions.map((version) => join(DEBIAN_HOME, version, 'bin'));
  const home = [...folders, ...(process.env.PATH ?? '').split(delimiter)].find((folder) =>
    existsSync(join(folder, 'initdb')),
  );
  if (!home) throw new Error(`initdb is not in ${DEBIAN_HOME} or on PATH: install PostgreSQL`);
  return join(home, name);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
