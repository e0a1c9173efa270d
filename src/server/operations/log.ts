import { format } from 'node:util';
import { setLogger } from '@grpc/grpc-js';
import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import type { Config } from '../config';

/** Lines that cannot be written are held up to this size, and dropped beyond it. */
const MAX_BACKLOG_BYTES = 2 ** 20;

/** JSON lines on standard output. */
export function createLog(level: Config['logLevel']): Logger {
  const output = destination({ sync: true, maxLength: MAX_BACKLOG_BYTES });
  output.on('error', () => undefined); // A full disk must not take the daemon down through its log.
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, output);
}

/** Puts in the log what Node and grpc-js would print beside it. For a process that only serves. */
export function captureOutput(log: Logger): void {
  setLogger({ error: (...parts: unknown[]) => log.warn({ reason: format(...parts) }, 'grpc') });
  process.removeAllListeners('warning').on('warning', ({ name, message }) => {
    log.warn({ name, reason: message }, 'process warning');
  });
  // Without a log, Node's own report is all that would tell of a crash.
  if (!log.isLevelEnabled('fatal')) return;
  process.on('uncaughtException', (error) => {
    log.fatal({ err: error }, 'crashed');
    process.exit(1);
  });
}
