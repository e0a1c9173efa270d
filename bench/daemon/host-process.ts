/** The child process that holds a server, so that its CPU and memory can be told from the load's. */
import { readFileSync } from 'node:fs';
import { DEFAULTS } from '../../src/server/config';
import { startDaemon } from '../../src/server/daemon';
import { limitHeapGrowth } from '../../src/server/heap';
import { createLog } from '../../src/server/log';
import { startBareServer } from './bare-server';
import type { Role, Usage } from './host';

async function start(role: Role): Promise<string> {
  if ('transcripts' in role) return startBareServer(role.transcripts);
  limitHeapGrowth();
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

process.on('disconnect', () => process.exit());
process.once('message', (role: Role) => {
  process.on('message', (collectsGarbage: boolean) => process.send?.(usage(collectsGarbage)));
  void start(role).then((address) => process.send?.(address));
});
