/** Daemons for tests, each on a free loopback port. They are stopped when the test file ends. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pino } from 'pino';
import { DEFAULTS, type Config } from '../../../src/server/config';
import { startDaemon } from '../../../src/server/daemon';
import { onCleanUp, temporaryFolder } from '../cleanup';

export { testCertificates } from './certificates';
export { cleanUp, temporaryFolder } from '../cleanup';

export const MAIN = join(__dirname, '../../../dist/src/cli/main.js');

export const ANY_PORT = { host: '127.0.0.1', port: 0 };

type LogLine = Record<string, unknown>;

/** A daemon in this process, by default on the memory store. `logs` grows as it runs. */
export async function startTestDaemon(settings: Partial<Config> = {}) {
  const config: Config = { ...DEFAULTS, listen: ANY_PORT, store: 'memory', ...settings };
  const logs: LogLine[] = [];
  const log = pino({ level: config.logLevel }, { write: (line) => logs.push(JSON.parse(line)) });
  const daemon = await startDaemon(config, log);
  onCleanUp(daemon.stop);
  return { ...daemon, logs };
}

/**
 * The built `equibid serve` as a child process, by default on the memory store. Rejects with its
 * standard error if it exits instead of listening. A variable set to `undefined` is left out.
 */
export async function spawnDaemon(flags: string[] = [], variables: NodeJS.ProcessEnv = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('EQUIBID_'));
  const defaults = { EQUIBID_LISTEN: '127.0.0.1:0', EQUIBID_STORE: 'memory' };
  const env = { ...Object.fromEntries(inherited), ...defaults, ...variables };
  const child = spawn(process.execPath, [MAIN, 'serve', ...flags], { env });
  const closed = once(child, 'close');

  /** Resolves with the exit code, which is null if the signal was not handled. */
  async function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    child.kill(signal);
    return (await closed)[0];
  }
  onCleanUp(() => stop('SIGKILL'));

  const logs: LogLine[] = [];
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const { address, metricsAddress } = await new Promise<Record<string, string>>(
    (resolve, reject) => {
      createInterface(child.stdout).on('line', (text) => {
        const line = JSON.parse(text);
        logs.push(line);
        if (line.msg === 'listening') resolve(line);
      });
      closed.then(([code]) => reject(new Error(`exit code ${code}: ${errors}`)), reject);
    },
  );
  return { address, metricsAddress, logs, child, stop };
}

/** Writes a file for `--tokens` from each tenant's token, and gives its path. */
export function tokensFile(tokens: Record<string, string>): string {
  const path = join(temporaryFolder(), 'tokens');
  const lines = Object.entries(tokens).map(([tenant, token]) => `${tenant} ${token}\n`);
  writeFileSync(path, lines.join(''));
  return path;
}
