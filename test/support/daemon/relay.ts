import { Relay } from '../../../conformance/stage/relay';
import { onCleanUp } from '../cleanup';

/** A TCP load balancer on a free loopback port, whose connections can be broken. */
export async function startBalancer(choosePort: () => number | undefined): Promise<Relay> {
  const relay = new Relay(choosePort);
  await relay.listen();
  onCleanUp(() => relay.close());
  return relay;
}

/** The network to one daemon. New connections go to `target`, and without one they are dropped. */
export async function startRelay(address: string) {
  const route = { target: address as string | undefined, connections: 0 };
  const balancer = await startBalancer(() => {
    relay.connections++;
    return relay.target ? portOf({ address: relay.target }) : undefined;
  });
  const relay = Object.assign(balancer, route);
  return relay;
}

export function portOf({ address }: { address: string }): number {
  return Number(address.split(':').at(-1));
}
