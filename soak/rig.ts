import { between, type Rng } from '../bench/random';
import { Relay } from '../conformance/stage/relay';
import { PATIENCE_MS } from './caller';
import { DaemonProcess } from './daemon-process';

const REPLICAS = 2;

/** A daemon's timeouts are short here, so a busy machine can make it give up on starting. */
const START_ATTEMPTS = 5;

export interface Fault {
  /** How often it strikes, beside the others. A fault that takes long is rarer. */
  readonly weight: number;
  /** Resolves once the cause is gone. The daemons may not have recovered yet. */
  strike(rng: Rng): unknown;
}

export type Faults = Readonly<Record<string, Fault>>;

/** Long enough to meet several calls, and shorter than any timeout. */
export function briefMs(rng: Rng): number {
  return between(rng, 10, 100);
}

/** Two daemons on one store, behind a load balancer. */
export class Rig {
  readonly daemons: readonly DaemonProcess[];
  readonly balancer = new Relay(() => this.nextPort());
  private connections = 0;

  /** What can go wrong whatever the store is. */
  readonly faults: Faults = {
    'daemon killed': { weight: 3, strike: (rng) => this.restart([this.pick(rng)]) },
    'both daemons killed': { weight: 0.5, strike: () => this.restart(this.daemons) },
    'clients cut': { weight: 25, strike: this.balancer.cut },
    'clients stalled': { weight: 15, strike: (rng) => this.balancer.stall(briefMs(rng)) },
    'clients stalled past a timeout': {
      weight: 1,
      strike: (rng) => this.balancer.stall(PATIENCE_MS + 2 * briefMs(rng)),
    },
  };

  constructor(store: string) {
    this.daemons = Array.from({ length: REPLICAS }, () => new DaemonProcess(store));
  }

  async start(): Promise<void> {
    await this.balancer.listen();
    await Promise.all(this.daemons.map((daemon) => startPatiently(daemon)));
  }

  async restart(daemons: readonly DaemonProcess[]): Promise<void> {
    const wereRunning = await Promise.all(daemons.map((daemon) => daemon.kill()));
    if (wereRunning.includes(false)) throw new Error('a daemon has crashed');
    await Promise.all(daemons.map((daemon) => startPatiently(daemon)));
  }

  pick(rng: Rng): DaemonProcess {
    return this.daemons[Math.floor(rng() * REPLICAS)];
  }

  async close(): Promise<void> {
    this.balancer.close();
    await Promise.all(this.daemons.map((daemon) => daemon.kill()));
  }

  private nextPort(): number | undefined {
    const ports = this.daemons.flatMap(({ port }) => port ?? []);
    return ports[this.connections++ % ports.length];
  }
}

async function startPatiently(daemon: DaemonProcess, attempts = START_ATTEMPTS): Promise<void> {
  try {
    await daemon.start();
  } catch (error) {
    if (attempts === 1 || !/timeout|held a lock/.test((error as Error).message)) throw error;
    await startPatiently(daemon, attempts - 1);
  }
}
