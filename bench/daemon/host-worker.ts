/** A host's server. The bare one has the same kind of thread and heap as the daemon. */
import { readFileSync } from 'node:fs';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { DEFAULTS } from '../../src/server/config';
import { startDaemon } from '../../src/server/daemon';
import { createLog } from '../../src/server/operations/log';
import { startBareServer } from './bare-server';
import type { Role, Usage } from './host';

async function start(role: Role): Promise<string> {
  if ('transcripts' in role) return startBareServer(role.transcripts);
  const config = { ...DEFAULTS, listen: { host: '127.0.0.1', port: 0 }, store: role.store };
  return (await startDaemon(config, createLog(config.logLevel))).address;
}

function usage(collectsGarbage: boolean): Usage {
  if (collectsGarbage) global.gc?.();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  return {
    cpuMs: (user + system) / 1000,
    residentMb: rss / 1e6,
    peakResidentMb: (peakResidentKib() * 1024) / 1e6,
    heapMb: heapUsed / 1e6,
  };
}

/** On Linux, `maxRSS` starts at the peak of the parent process. */
function peakResidentKib(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

const parent = parentPort as MessagePort;
parent.on('message', (collectsGarbage: boolean) => parent.postMessage(usage(collectsGarbage)));
void start(workerData as Role).then((address) => parent.postMessage(address));
