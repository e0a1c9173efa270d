/** The child process that holds a daemon, so that its memory can be told from the load's. */
import { readFileSync } from 'node:fs';
import { DEFAULTS } from '../../src/server/config';
import { startDaemon } from '../../src/server/daemon';
import { createLog } from '../../src/server/operations/log';
import type { Usage } from './host';

function usage(): Usage {
  global.gc?.();
  const { rss, heapUsed } = process.memoryUsage();
  return {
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
process.on('message', () => process.send?.(usage()));
const config = { ...DEFAULTS, listen: { host: '127.0.0.1', port: 0 }, store: process.argv[2] };
void startDaemon(config, createLog(config.logLevel)).then(({ address }) => process.send?.(address));
