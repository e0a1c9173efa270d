import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Transcript } from './load';

/** A daemon on a store, or the bare server. */
export type Role = { readonly store: string } | { readonly transcripts: readonly Transcript[] };

export interface Usage {
  /** Of all threads, since the process started. */
  readonly cpuMs: number;
  readonly residentMb: number;
  readonly peakResidentMb: number;
  readonly heapMb: number;
}

export interface Host {
  readonly address: string;
  usage(options?: { collectsGarbage: boolean }): Promise<Usage>;
}

/** Runs a server in a process of its own for as long as the work takes. Its log is thrown away. */
export async function withHost<Result>(
  role: Role,
  work: (host: Host) => Promise<Result>,
): Promise<Result> {
  const child = fork(join(__dirname, 'host-process.js'), {
    execArgv: [...process.execArgv, '--expose-gc'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = new AbortController();
  child.on('exit', () => exited.abort());

  async function ask<Reply>(message: Role | boolean): Promise<Reply> {
    child.send(message);
    return (await once(child, 'message', { signal: exited.signal }))[0] as Reply;
  }

  try {
    const address = await ask<string>(role);
    return await work({ address, usage: (options) => ask(options?.collectsGarbage ?? false) });
  } finally {
    if (child.connected) child.disconnect();
    if (!exited.signal.aborted) await once(child, 'exit');
  }
}

/** A daemon on a new SQLite file. That goes under build/, as the temporary folder may be in RAM. */
export async function withSqliteHost<Result>(
  work: (host: Host) => Promise<Result>,
): Promise<Result> {
  mkdirSync('build', { recursive: true });
  const folder = mkdtempSync(join('build', 'store-'));
  try {
    return await withHost({ store: join(folder, 'sessions.db') }, work);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
