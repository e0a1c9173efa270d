import { Algorithm, Options } from '../../src/protocol/equibid/v1/solver';
import { smooth } from '../families';
import { growthRow, GROWTH_HEADER, LEVELS, SIZES } from '../growth';
import { generate } from '../instances';
import { number, type Section } from '../section';
import { withHost, type Host } from './host';
import { jobOf, runJobs } from './load';

/** bisect is given less to do, as it takes 18 round trips a platform. */
const SEARCHES = [
  { name: 'guided', algorithm: Algorithm.ALGORITHM_GUIDED, passes: 9, leastPlatforms: 10_000 },
  { name: 'bisect', algorithm: Algorithm.ALGORITHM_BISECT, passes: 1, leastPlatforms: 1000 },
];

type Search = (typeof SEARCHES)[number];

export async function daemonCpu(): Promise<Section> {
  const rows: string[][] = [];
  for (const search of SEARCHES) {
    rows.push(await withHost({ store: 'memory' }, (host) => rowOf(host, search)));
  }
  const passes = SEARCHES.map(({ name, passes }) => `${passes} for ${name}`).join(' and ');
  return {
    title: "The daemon's CPU against the number of platforms",
    method:
      `Milliseconds of CPU for a session over gRPC, on the memory store and smooth ladders of ${number(LEVELS)} levels, and the growth from the size before. ` +
      `The sizes take turns; medians of the passes after a warm-up, ${passes}.`,
    table: [GROWTH_HEADER, ...rows],
  };
}

async function rowOf(host: Host, search: Search): Promise<string[]> {
  await cpuMs(host, search, SIZES[0]);
  const passes: number[][] = [];
  while (passes.length < search.passes) {
    const pass: number[] = [];
    for (const platforms of SIZES) pass.push(await cpuMs(host, search, platforms));
    passes.push(pass);
  }
  return growthRow(search.name, passes);
}

async function cpuMs(host: Host, search: Search, platforms: number): Promise<number> {
  const job = jobOf(generate(smooth, platforms, LEVELS, 1));
  const start = { ...job.start, options: Options.fromPartial({ algorithm: search.algorithm }) };
  const times = Math.ceil(search.leastPlatforms / platforms);
  const before = await host.usage();
  await runJobs(host.address, [{ ...job, start }], times);
  return ((await host.usage()).cpuMs - before.cpuMs) / times;
}
