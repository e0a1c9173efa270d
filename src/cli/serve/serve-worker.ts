/** The thread of `equibid serve`. It sends one message once it listens, and stops at a signal's name. */
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import type { Config } from '../../server/config';
import { startDaemon } from '../../server/daemon';
import { createLog } from '../../server/operations/log';

async function run(parent: MessagePort, config: Config): Promise<void> {
  const log = createLog(config.logLevel);
  const daemon = await startDaemon(config, log);
  parent.postMessage('listening');
  const [signal] = (await once(parent, 'message')) as [NodeJS.Signals];
  log.info({ signal }, 'stopping');
  await daemon.stop();
  log.info('stopped');
  process.exit(0); // A drain that timed out may have left a connection open.
}

run(parentPort as MessagePort, workerData as Config).catch((error: unknown) => {
  // Thrown outside a promise, it reaches the parent whatever Node is told to do with rejections.
  process.nextTick(() => {
    throw error;
  });
});
