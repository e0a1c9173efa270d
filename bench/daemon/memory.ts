import type { SolverServiceClient } from '../../src/protocol/equibid/v1/solver';
import { number, type Section } from '../section';
import { withHost, type Host } from './host';
import { CONCURRENT_SESSIONS, connect, runJob, runJobs, smallJobs } from './load';

const OPEN_SESSIONS = 5_000;
const ROUNDS_ANSWERED = 4;
const FINISHED_SESSIONS = 50_000;
const READINGS = 5;

const HEADINGS = ['resident (MB)', 'peak resident (MB)', 'live heap (MB)'];

export function openSessions(): Promise<Section> {
  const jobs = smallJobs();
  return withHost(async (host) => {
    const rows = [await reading(host, 0)];
    const stubs: SolverServiceClient[] = [];
    while (stubs.length < OPEN_SESSIONS) {
      const opening = jobs.map((job) => {
        const stub = connect(host.address);
        stubs.push(stub);
        return runJob(stub, job, ROUNDS_ANSWERED);
      });
      await Promise.all(opening);
    }
    rows.push(await reading(host, stubs.length));
    for (const stub of stubs) stub.close();
    return {
      title: 'Open sessions',
      method:
        `Sessions of 10 × 1,000 on SQLite, each with its own connection and an open stream, waiting for answers after ${ROUNDS_ANSWERED} rounds. ` +
        "The daemon's memory is read after a garbage collection.",
      table: [['open sessions', ...HEADINGS], ...rows],
    };
  });
}

export function finishedSessions(): Promise<Section> {
  const jobs = smallJobs();
  const step = FINISHED_SESSIONS / READINGS;
  return withHost(async (host) => {
    const rows: string[][] = [];
    for (let finished = step; finished <= FINISHED_SESSIONS; finished += step) {
      await runJobs(host.address, jobs, step / jobs.length);
      rows.push(await reading(host, finished));
    }
    return {
      title: 'Finished sessions',
      method: `Sessions of 10 × 1,000 on SQLite, ${CONCURRENT_SESSIONS} at a time, on one daemon, whose memory is read after a garbage collection.`,
      table: [['finished sessions', ...HEADINGS], ...rows],
    };
  });
}

async function reading(host: Host, sessions: number): Promise<string[]> {
  const { residentMb, peakResidentMb, heapMb } = await host.usage();
  return [number(sessions), number(residentMb), number(peakResidentMb), number(heapMb, 1)];
}
