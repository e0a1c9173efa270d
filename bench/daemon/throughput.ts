import { number, type Section } from '../section';
import { median } from '../statistics';
import { withHost, withSqliteHost, type Host } from './host';
import { CONCURRENT_SESSIONS, runJobs, smallJobs, type Job } from './load';

const PASSES = 5;
const SESSIONS_IN_A_PASS = 1000;

interface Pass {
  readonly sessionsPerSecond: number;
  readonly cpuMsPerSession: number;
}

export async function throughput(): Promise<Section> {
  const jobs = smallJobs();
  const [bare, memory, sqlite] = await withHost({ store: 'memory' }, async (memory) => {
    const transcripts = await runJobs(memory.address, jobs, 1);
    return withHost({ transcripts }, (bare) =>
      withSqliteHost((sqlite) => takeTurns([bare, memory, sqlite], jobs)),
    );
  });
  return {
    title: 'Throughput',
    method:
      `${CONCURRENT_SESSIONS} concurrent guided sessions of 10 × 1,000 smooth levels, each round answered in one message. ` +
      'The bare grpc-js server replays the messages of the daemon without solving. ' +
      `The servers take turns at passes of ${number(SESSIONS_IN_A_PASS)} sessions; medians of ${PASSES} passes after a warm-up. ` +
      'The share moves with the load on the machine: it tends to be lowest when the bare server runs fastest.',
    table: [
      ['server', 'sessions a second', 'as a share', 'in single turns', 'server CPU a session (ms)'],
      row('bare grpc-js', bare, ['', '']),
      row('daemon, memory store', memory, shares(memory, bare, 'bare')),
      row('daemon, SQLite', sqlite, shares(sqlite, memory, 'memory')),
    ],
  };
}

/** Each host's passes. Taking turns spreads the machine's slow spells over all of them. */
async function takeTurns(hosts: readonly Host[], jobs: readonly Job[]): Promise<Pass[][]> {
  const passes = hosts.map((): Pass[] => []);
  for (let turn = 0; turn <= PASSES; turn++) {
    for (const [index, host] of hosts.entries()) passes[index].push(await timePass(host, jobs));
  }
  return passes.map(([, ...afterWarmUp]) => afterWarmUp);
}

async function timePass(host: Host, jobs: readonly Job[]): Promise<Pass> {
  const before = await host.usage();
  const startMs = performance.now();
  await runJobs(host.address, jobs, SESSIONS_IN_A_PASS / jobs.length);
  const seconds = (performance.now() - startMs) / 1000;
  const cpuMs = (await host.usage()).cpuMs - before.cpuMs;
  return {
    sessionsPerSecond: SESSIONS_IN_A_PASS / seconds,
    cpuMsPerSession: cpuMs / SESSIONS_IN_A_PASS,
  };
}

function rate(passes: readonly Pass[]): number {
  return median(passes.map((pass) => pass.sessionsPerSecond));
}

/** The share of the baseline's rate, and how far it ranged from turn to turn. */
function shares(passes: readonly Pass[], baseline: readonly Pass[], name: string): string[] {
  const percent = (share: number): string => `${number(100 * share, 1)}%`;
  const turns = passes.map((pass, turn) => rate([pass]) / rate([baseline[turn]]));
  return [
    `${percent(rate(passes) / rate(baseline))} of ${name}`,
    `${percent(Math.min(...turns))} to ${percent(Math.max(...turns))}`,
  ];
}

function row(name: string, passes: readonly Pass[], comparison: readonly string[]): string[] {
  const cpuMs = median(passes.map((pass) => pass.cpuMsPerSession));
  return [name, number(rate(passes)), ...comparison, number(cpuMs, 2)];
}
