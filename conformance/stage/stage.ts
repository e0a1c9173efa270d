import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Connection } from '../../clients/typescript';
import { ROOT } from '../root';
import { type Admission, Credentials } from './credentials';
import { Relay } from './relay';

export interface DaemonSettings extends Admission {
  readonly flags?: readonly string[];
}

/** Where a scenario plays: the real `equibid serve` on a SQLite file, behind a relay. */
export class Stage {
  readonly relay = new Relay(() => {
    this.connections++;
    return this.port;
  });
  readonly credentials: Credentials;
  /** Streams that have opened the session, over all the daemon's lives. */
  streams = 0;
  connections = 0;
  private readonly folder = mkdtempSync(join(tmpdir(), 'equibid-conformance-'));
  readonly store = join(this.folder, 'sessions.db');
  private daemon?: ChildProcess;
  private port?: number;

  constructor(private readonly settings: DaemonSettings = {}) {
    this.credentials = new Credentials(this.folder, settings);
  }

  get connection(): Connection {
    return { address: this.relay.address, ...this.credentials.present() };
  }

  /** Does nothing if the daemon is running. */
  async startDaemon(): Promise<void> {
    if (this.daemon) return;
    const command = [join(ROOT, 'dist/src/cli/main.js'), 'serve', '--listen', '127.0.0.1:0'];
    const flags = ['--store', this.store, ...this.credentials.flags];
    const daemon = spawn(process.execPath, [...command, ...flags, ...(this.settings.flags ?? [])], {
      env: Object.fromEntries(Object.entries(process.env).filter(([n]) => !/^EQUIBID_/i.test(n))),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.daemon = daemon;
    this.port = await new Promise<number>((resolve, reject) => {
      daemon.on('exit', () => reject(new Error('the daemon did not start')));
      createInterface(daemon.stdout).on('line', (line) => {
        const { msg, address } = JSON.parse(line) as { msg: string; address: string };
        if (msg === 'listening') resolve(Number(address.split(':')[1]));
        if (msg === 'stream started') this.streams++;
      });
    });
  }

  async stopDaemon(signal: NodeJS.Signals): Promise<void> {
    const { daemon } = this;
    this.daemon = this.port = undefined;
    if (daemon?.kill(signal)) await once(daemon, 'exit');
  }

  async close(): Promise<void> {
    this.relay.close();
    await this.stopDaemon('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
