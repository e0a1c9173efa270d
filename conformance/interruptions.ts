/** What the runner does to a solve while it holds the connector's replies back. */
import { setTimeout } from 'node:timers/promises';
import { deleteSession } from '../clients/typescript';
import type { Connector } from './connector';
import type { Instruction } from './contract';
import type { Interruption } from './scenario';
import type { Stage } from './stage';

export const SESSION_ID = 'conformance';

/** Time for what was just said to take effect, even on a busy machine. */
const SETTLE_MS = 500;

interface Scene {
  readonly stage: Stage;
  readonly connector: Connector;
  readonly tell: (instruction: Instruction) => void;
  /** Fires when the run is over. */
  readonly signal: AbortSignal;
}

export function settle(signal: AbortSignal): Promise<void> {
  return setTimeout(SETTLE_MS, undefined, { signal });
}

export const ACTIONS: Record<Interruption['action'], (scene: Scene) => Promise<void> | void> = {
  async stop({ connector, tell, signal }) {
    tell({ command: 'stop' });
    await settle(signal);
    connector.releaseAll();
  },
  cancel: ({ tell }) => tell({ command: 'cancel' }),
  hang: () => undefined,
  async cut(scene) {
    scene.stage.relay.swallow();
    await acrossGap(scene, () => scene.stage.relay.cut());
  },
  kill: (scene) => restart(scene, 'SIGKILL'),
  drain: (scene) => restart(scene, 'SIGTERM'),
  async outage({ stage, connector }) {
    await stage.stopDaemon('SIGKILL');
    connector.releaseAll();
  },
  delete: ({ stage }) => deleteSession(SESSION_ID, stage.connection),
};

async function restart(scene: Scene, signal: NodeJS.Signals): Promise<void> {
  await scene.stage.stopDaemon(signal);
  await acrossGap(scene, () => scene.stage.startDaemon());
}

/** One call ends while the daemon cannot hear of it. The others run on until it asks them again. */
async function acrossGap(scene: Scene, mend: () => Promise<void> | void): Promise<void> {
  const { stage, connector, signal } = scene;
  const { streams } = stage;
  connector.releaseOne();
  await settle(signal);
  await mend();
  while (stage.streams === streams) await setTimeout(20, undefined, { signal });
  await settle(signal);
  connector.releaseAll();
}
