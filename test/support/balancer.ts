import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onCleanUp } from './cleanup';

/** A TCP load balancer on a free loopback port, whose connections can be broken. */
export async function startBalancer(choosePort: () => number | undefined) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const port = choosePort();
    if (port === undefined) return void near.destroy();
    const far = connect({ host: '127.0.0.1', port, noDelay: true });
    forward(near, far);
    forward(far, near);
  });

  function forward(from: Socket, to: Socket): void {
    sockets.add(from);
    from.pipe(to);
    from.on('error', () => undefined);
    from.on('close', () => {
      sockets.delete(from);
      to.destroy();
    });
  }

  const cut = () => sockets.forEach((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => (server.close(), cut()));
  return {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    cut,
    /** The open connections stay open and carry nothing, as when a machine loses power. */
    freeze: () => sockets.forEach((socket) => socket.unpipe().pause()),
  };
}

export function portOf({ address }: { address: string }): number {
  return Number(address.split(':').at(-1));
}
