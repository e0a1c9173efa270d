/** The thread that owns a SQLite file. It replies once when the file is open, then once a call. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Database } from '../database';
import { SqliteFile } from './file';

export interface WorkerCall {
  readonly method: keyof Database;
  readonly parameters: unknown[];
}

export type WorkerReply = { readonly result: unknown } | { readonly error: string };

function reply(work: () => unknown): void {
  try {
    parentPort?.postMessage({ result: work() } satisfies WorkerReply);
  } catch (error) {
    parentPort?.postMessage({ error: (error as Error).message } satisfies WorkerReply);
  }
}

reply(() => {
  const file = new SqliteFile(workerData as string);
  parentPort?.on('message', ({ method, parameters }: WorkerCall) => {
    reply(() => (file[method] as (...parameters: unknown[]) => unknown)(...parameters));
  });
});
