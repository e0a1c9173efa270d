/** `make soak`: half of the faults on a SQLite file and half on PostgreSQL, side by side. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { Relay } from '../conformance/stage/relay';
import { PostgresServer } from './postgres-server';
import { Rig } from './rig';
import { soak, type Plan, type Report } from './soak';
import { postgresFaults, QUERY_TIMEOUT_MS, sqliteFaults } from './store-faults';

const FINDINGS_SHOWN = 20;

const FAULTS_A_PROGRESS_LINE = 500;

type Course = Omit<Plan, 'faults'>;

async function onSqlite(folder: string, course: Course): Promise<Report> {
  const path = join(folder, 'sessions.db');
  const rig = new Rig(path);
  const faults = { ...rig.faults, ...sqliteFaults(rig, path) };
  const report = await soak(rig, { ...course, faults });
  const file = new DatabaseSync(path);
  const { integrity_check: verdict } = file.prepare('PRAGMA integrity_check').get() as Record<
    string,
    string
  >;
  file.close();
  if (verdict !== 'ok') throw new Error(`the SQLite file is corrupt: ${verdict}`);
  return report;
}

async function onPostgres(folder: string, course: Course): Promise<Report> {
  const server = await PostgresServer.create(folder);
  const link = new Relay(() => server.port);
  try {
    await link.listen();
    const url = await server.createDatabase();
    const linked = url.replace(`127.0.0.1:${server.port}`, link.address);
    const rig = new Rig(`${linked}?query_timeout=${QUERY_TIMEOUT_MS}`);
    const faults = { ...rig.faults, ...postgresFaults(server, url, link) };
    return await soak(rig, { ...course, faults });
  } finally {
    link.close();
    await server.crash();
  }
}

/** Prints the store's figures, and tells whether it passed. */
async function run(name: string, trial: typeof onSqlite, course: Course): Promise<boolean> {
  const folder = mkdtempSync(join(tmpdir(), 'equibid-soak-'));
  const startMs = performance.now();
  const onStruck = (count: number): void => {
    if (count % FAULTS_A_PROGRESS_LINE === 0) console.error(`${name}: ${count} of ${course.count}`);
  };
  try {
    const { struck, counts, findings } = await trial(folder, { ...course, onStruck });
    const found = Object.entries(findings).map(([check, list]) => [check, list.length] as const);
    const seconds = Math.round((performance.now() - startMs) / 1000);
    console.log(name, { ...struck, ...counts, ...Object.fromEntries(found), seconds });
    for (const [check, list] of Object.entries(findings)) {
      for (const finding of list.slice(0, FINDINGS_SHOWN)) console.error(name, check, finding);
    }
    return found.every(([, count]) => count === 0);
  } catch (error) {
    console.error(name, error);
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function main([count, seed]: number[]): Promise<boolean> {
  if (!(Number.isInteger(count) && count >= 2 && Number.isInteger(seed))) {
    console.error('FAULTS must be a whole number from 2 up, and SEED a whole number');
    return false;
  }
  // PostgreSQL would outlive this process.
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort());
  const { signal } = interruption;
  const passed = await Promise.all([
    run('SQLite', onSqlite, { count: Math.floor(count / 2), seed, signal }),
    run('PostgreSQL', onPostgres, { count: Math.ceil(count / 2), seed, signal }),
  ]);
  return passed.every(Boolean);
}

void main(process.argv.slice(2).map(Number)).then((passed) => (process.exitCode = passed ? 0 : 1));
