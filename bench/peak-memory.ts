import { readFileSync } from 'node:fs';

/** The most resident memory that this process has had. */
export function peakResidentMb(): number {
  // On Linux, `maxRSS` starts at the peak of the parent process.
  const kib =
    process.platform === 'linux'
      ? Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
      : process.resourceUsage().maxRSS;
  return (kib * 1024) / 1e6;
}
