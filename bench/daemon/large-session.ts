import { smooth } from '../families';
import { generate } from '../instances';
import { number, type Section } from '../section';
import { median } from '../statistics';
import { withHost } from './host';
import { connect, jobOf, runJob, runJobs, smallJobs, type Job } from './load';

const PLATFORMS = 10_000;
const LEVELS = 1_000_000;
const SESSIONS_ALONE = 100;

export function largeSession(): Promise<Section> {
  const large = jobOf(generate(smooth, PLATFORMS, LEVELS, 0));
  const small = smallJobs();
  return withHost(async (host) => {
    await runJobs(host.address, small, 1);
    const alone = await timeSessions(host.address, small, (count) => count === SESSIONS_ALONE);

    let seconds = 0;
    const startMs = performance.now();
    const [[transcript], beside] = await Promise.all([
      runJobs(host.address, [large], 1).finally(() => {
        seconds = (performance.now() - startMs) / 1000;
      }),
      timeSessions(host.address, small, () => seconds > 0),
    ]);
    const { peakResidentMb } = await host.usage();
    const rounds = transcript.flatMap(({ message }) =>
      message?.$case === 'queries' ? message.value.queries.length : [],
    );
    const queries = rounds.reduce((sum, count) => sum + count);
    return {
      title: 'A large session',
      method:
        `One guided session of ${number(PLATFORMS)} × ${number(LEVELS)} smooth levels, solved exactly over gRPC on SQLite. ` +
        'Sessions of 10 × 1,000 run one after another, first alone and then beside it.',
      table: [
        ['figure', 'measured'],
        ['queries a platform, in rounds', `${number(queries / PLATFORMS, 1)} in ${rounds.length}`],
        ['time (s)', number(seconds, 1)],
        ["the daemon's peak resident memory (MB)", number(peakResidentMb)],
        ['small sessions finished meanwhile', number(beside.length)],
        ['a small session alone: median, longest (ms)', spread(alone)],
        ['a small session beside it: median, longest (ms)', spread(beside)],
      ],
    };
  });
}

/** The milliseconds that each of a series of sessions takes. */
async function timeSessions(
  address: string,
  jobs: readonly Job[],
  isEnough: (count: number) => boolean,
): Promise<number[]> {
  const stub = connect(address);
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
