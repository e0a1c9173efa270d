import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** The network between client and daemon: one loopback address, whichever port the daemon has. */
export class Relay {
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ noDelay: true }, (client) => this.join(client));

  /** `choosePort` gives the daemon's loopback port for each new connection, if it has one. */
  constructor(private readonly choosePort: () => number | undefined) {}

  async listen(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
  }

  get address(): string {
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** From now on, what the open connections carry is lost without a word. */
  swallow(): void {
    for (const socket of this.sockets) socket.unpipe().resume();
  }

  /** The open connections stay open and carry nothing, as when a machine loses power. */
  freeze(): void {
    for (const socket of this.sockets) socket.unpipe().pause();
  }

  /** The open connections carry nothing for a while, and then deliver it all late. */
  async stall(durationMs: number): Promise<void> {
    const stalled = [...this.sockets].map((socket) => socket.pause());
    await setTimeout(durationMs);
    for (const socket of stalled) socket.resume();
  }

  readonly cut = (): void => {
    for (const socket of this.sockets) socket.destroy();
  };

  close(): void {
    this.server.close();
    this.cut();
  }

  private join(client: Socket): void {
    const port = this.choosePort();
    if (port === undefined) return void client.destroy();
    const daemon = connect({ host: '127.0.0.1', port, noDelay: true });
    for (const [from, to] of [
      [client, daemon],
      [daemon, client],
    ]) {
      this.sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => this.sockets.delete(from));
      from.pipe(to);
    }
  }
}
