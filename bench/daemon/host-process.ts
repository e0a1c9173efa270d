/** The child process that holds a server, so that its CPU and memory can be told from the load's. */
import { join } from 'node:path';
import { startServerThread } from '../../src/server/thread';
import type { Role } from './host';

process.on('disconnect', () => process.exit());
process.once('message', (role: Role) => {
  const thread = startServerThread(join(__dirname, 'host-worker.js'), role);
  thread.on('message', (reply: unknown) => process.send?.(reply));
  process.on('message', (collectsGarbage: boolean) => thread.postMessage(collectsGarbage));
});
