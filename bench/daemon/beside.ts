/** What a large piece of work does to the small sessions that share its daemon. */
import { number } from '../section';
import { median } from '../statistics';
import { connect, runJob, runJobs, smallJobs } from './load';

const SESSIONS_ALONE = 100;

export const BESIDE_METHOD =
  'Sessions of 10 × 1,000 run one after another, first alone and then beside it.';

/** Runs the work, with small sessions before and beside it. `rows` give their times. */
export async function beside<Result>(
  address: string,
  work: () => Promise<Result>,
): Promise<{ result: Result; seconds: number; rows: string[][] }> {
  await runJobs(address, smallJobs(), 1);
  const alone = await timeSessions(address, (count) => count === SESSIONS_ALONE);
  let seconds: number | undefined;
  const startMs = performance.now();
  const [result, meanwhile] = await Promise.all([
    work().finally(() => (seconds = (performance.now() - startMs) / 1000)),
    timeSessions(address, () => seconds !== undefined),
  ]);
  const rows = [
    ['small sessions finished meanwhile', number(meanwhile.length)],
    ['a small session alone: median, longest (ms)', spread(alone)],
    ['a small session beside it: median, longest (ms)', spread(meanwhile)],
  ];
  return { result, seconds: seconds as number, rows };
}

/** The milliseconds that each of a series of sessions takes. */
async function timeSessions(
  address: string,
  isEnough: (count: number) => boolean,
): Promise<number[]> {
  const [stub, jobs] = [connect(address), smallJobs()];
  const times: number[] = [];
  while (!isEnough(times.length)) {
    const startMs = performance.now();
    await runJob(stub, jobs[times.length % jobs.length]);
    times.push(performance.now() - startMs);
  }
  stub.close();
  return times;
}

function spread(times: readonly number[]): string {
  return `${number(median(times))}, ${number(Math.max(...times))}`;
}
