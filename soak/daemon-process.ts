import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../conformance/root';

/** An `equibid serve` that can be killed and started again, each time on a free loopback port. */
export class DaemonProcess {
  /** Absent while it is down. */
  port?: number;
  private child?: ChildProcess;

  /** `root` is a built checkout. */
  constructor(
    private readonly store: string,
    private readonly root = ROOT,
  ) {}

  get pid(): number | undefined {
    return this.child?.pid;
  }

  get address(): string {
    return `127.0.0.1:${this.port}`;
  }

  /** Rejects with the daemon's standard error if it exits instead of listening. */
  async start(): Promise<this> {
    const command = [join(this.root, 'dist/src/cli/main.js'), 'serve'];
    const flags = ['--listen', '127.0.0.1:0', '--store', this.store];
    const child = spawn(process.execPath, [...command, ...flags], { env: {} });
    this.child = child;
    let errors = '';
    child.stderr.on('data', (text: Buffer) => (errors += text.toString()));
    this.port = await new Promise<number>((resolve, reject) => {
      child.on('close', () => reject(new Error(`the daemon did not start: ${errors}`)));
      createInterface(child.stdout).on('line', (line) => {
        if (!line.includes('"listening"')) return;
        resolve(Number((JSON.parse(line) as { address: string }).address.split(':')[1]));
      });
    });
    return this;
  }

  /** Gives false if the daemon had already ended by itself. */
  async kill(): Promise<boolean> {
    const { child } = this;
    this.child = this.port = undefined;
    if (!child?.kill('SIGKILL')) return false;
    await once(child, 'exit');
    return true;
  }
}
