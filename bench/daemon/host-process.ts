/** The child process that holds a daemon, so that its memory can be told from the load's. */
import { DEFAULTS } from '../../src/server/config';
import { startDaemon } from '../../src/server/daemon';
import { createLog } from '../../src/server/operations/log';
import { peakResidentMb } from '../peak-memory';
import type { Usage } from './host';

function usage(): Usage {
  global.gc?.();
  const { rss, heapUsed } = process.memoryUsage();
  return {
    residentMb: rss / 1e6,
    peakResidentMb: peakResidentMb(),
    heapMb: heapUsed / 1e6,
  };
}

process.on('disconnect', () => process.exit());
process.on('message', () => process.send?.(usage()));
const config = { ...DEFAULTS, listen: { host: '127.0.0.1', port: 0 }, store: process.argv[2] };
void startDaemon(config, createLog(config.logLevel)).then(({ address }) => process.send?.(address));
