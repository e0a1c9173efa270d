import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export interface Usage {
  readonly residentMb: number;
  readonly peakResidentMb: number;
  readonly heapMb: number;
}

export interface Host {
  readonly address: string;
  /** Read after a garbage collection. */
  usage(): Promise<Usage>;
}

/**
 * Runs a daemon in a process of its own for as long as the work takes. Its log is thrown away. Its
 * SQLite file goes under build/, as the temporary folder may be in RAM.
 */
export async function withHost<Result>(work: (host: Host) => Promise<Result>): Promise<Result> {
  mkdirSync('build', { recursive: true });
  const folder = mkdtempSync(join('build', 'store-'));
  const child = fork(join(__dirname, 'host-process.js'), [join(folder, 'sessions.db')], {
    execArgv: [...process.execArgv, '--expose-gc'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = new AbortController();
  child.on('exit', () => exited.abort());

  async function nextMessage<Message>(): Promise<Message> {
    return (await once(child, 'message', { signal: exited.signal }))[0] as Message;
  }

  function usage(): Promise<Usage> {
    child.send('usage');
    return nextMessage();
  }

  try {
    return await work({ address: await nextMessage(), usage });
  } finally {
    if (child.connected) child.disconnect();
    if (!exited.signal.aborted) await once(child, 'exit');
    rmSync(folder, { recursive: true });
  }
}
