/** The daemon's speed and memory. `make bench-daemon` runs these alone, or those named in ONLY. */
import { largeSession } from './large-session';
import { finishedSessions, openSessions } from './memory';
import { throughput } from './throughput';

const BENCHMARKS: Record<string, () => Promise<string>> = {
  throughput,
  large: largeSession,
  open: openSessions,
  finished: finishedSessions,
};

/** Markdown: a section for each benchmark, with its method and a table. */
export async function daemonBenchmarks(names = Object.keys(BENCHMARKS)): Promise<string> {
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown) throw new Error(`${unknown} is none of ${Object.keys(BENCHMARKS).join(', ')}`);
  const sections: string[] = [];
  for (const name of names) sections.push(await BENCHMARKS[name]());
  return sections.join('\n');
}

if (require.main === module) {
  const names = process.argv.slice(2);
  void daemonBenchmarks(names.length > 0 ? names : undefined).then(console.log);
}
