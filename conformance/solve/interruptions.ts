/** What the runner does to a solve while it holds the connector's replies back. */
import { deleteSession } from '../../clients/typescript';
import type { Instruction } from '../contract';
import type { Stage } from '../stage/stage';
import { settle, until } from '../stage/waiting';
import type { Connector } from './connector';
import { type Interruption, SESSION_ID } from './scenario';

interface Scene {
  readonly stage: Stage;
  readonly connector: Connector;
  readonly tell: (instruction: Instruction) => void;
  /** Fires when the run is over. */
  readonly signal: AbortSignal;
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
  await until(() => stage.streams > streams, signal);
  await settle(signal);
  connector.releaseAll();
}
