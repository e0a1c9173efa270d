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
