import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onCleanUp } from './cleanup';

/** A loopback port that forwards to a daemon, as a network that can fail would. */
export async function startRelay(address: string) {
  const sockets = new Set<Socket>();
  const server = createServer((near) => {
    relay.connections++;
    if (!relay.target) return void near.destroy();
    const far = connect(Number(relay.target.split(':')[1]), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.setNoDelay().pipe(to);
      from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const relay = {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Where new connections go. Without one they are dropped. */
    target: address as string | undefined,
    connections: 0,
    /** Drops every open connection. */
    cut: () => sockets.forEach((socket) => socket.destroy()),
  };
  onCleanUp(() => {
    relay.cut();
    server.close();
  });
  return relay;
}
