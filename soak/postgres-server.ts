import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Client } from 'pg';

const DEBIAN_HOME = '/usr/lib/postgresql';

/** A throw-away PostgreSQL server on a free loopback port. */
export class PostgresServer {
  private databases = 0;

  private constructor(
    readonly folder: string,
    readonly port: number,
    private readonly settings: readonly string[],
  ) {}

  /** Makes a cluster in an empty folder and starts it. Each setting is `name=value`. */
  static async create(folder: string, settings: readonly string[] = []): Promise<PostgresServer> {
    const server = new PostgresServer(handOver(folder), await freePort(), settings);
    await server.run('initdb', ...'-D data -U equibid -A trust -E UTF8 --locale=C -N'.split(' '));
    await server.start();
    return server;
  }

  readonly start = async (): Promise<void> => {
    const settings = [
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      ...this.settings,
    ].map((text) => `-c ${text}`);
    const options = `-p ${this.port} ${settings.join(' ')}`;
    await this.run('pg_ctl', 'start', '-D', 'data', '-l', 'log', '-o', options);
  };

  /** Stops without a checkpoint, so the next start has to recover as after a crash. */
  readonly crash = async (): Promise<void> => {
    if (!existsSync(join(this.folder, 'data/postmaster.pid'))) return;
    await this.run('pg_ctl', 'stop', '-D', 'data', '-m', 'immediate');
  };

  /** Gives the URL of a new, empty database. */
  readonly createDatabase = async (clauses = ''): Promise<string> => {
    const name = `test${++this.databases}`;
    await runSql(this.urlOf('postgres'), `CREATE DATABASE ${name} ${clauses}`);
    return this.urlOf(name);
  };

  private urlOf(database: string): string {
    return `postgres://equibid@127.0.0.1:${this.port}/${database}`;
  }

  private async run(program: string, ...args: string[]): Promise<void> {
    const options = { ...unprivilegedUser(), cwd: this.folder };
    await promisify(execFile)(findProgram(program), args, options);
  }
}

/** Runs statements on a connection of their own, and gives the rows of a single one. */
export async function runSql(url: string, sql: string): Promise<object[]> {
  const client = new Client(url);
  await client.connect();
  return (await client.query<object>(sql).finally(() => client.end())).rows;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** Gives a file or folder to the user that the servers run as. */
export function handOver(path: string): string {
  const user = unprivilegedUser();
  if (user) chownSync(path, user.uid, user.gid);
  return path;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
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
