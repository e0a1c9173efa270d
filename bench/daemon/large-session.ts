import { smooth } from '../families';
import { generate } from '../instances';
import { number, type Section } from '../section';
import { beside, BESIDE_METHOD } from './beside';
import { withHost } from './host';
import { jobOf, runJobs } from './load';

const PLATFORMS = 10_000;
const LEVELS = 1_000_000;

export function largeSession(): Promise<Section> {
  const large = jobOf(generate(smooth, PLATFORMS, LEVELS, 0));
  return withHost(async (host) => {
    const { result, seconds, rows } = await beside(host.address, () =>
      runJobs(host.address, [large], 1),
    );
    const { peakResidentMb } = await host.usage();
    const rounds = result[0].flatMap(({ message }) =>
      message?.$case === 'queries' ? message.value.queries.length : [],
    );
    const queries = rounds.reduce((sum, count) => sum + count);
    return {
      title: 'A large session',
      method:
        `One guided session of ${number(PLATFORMS)} × ${number(LEVELS)} smooth levels, solved exactly over gRPC on SQLite. ` +
        BESIDE_METHOD,
      table: [
        ['figure', 'measured'],
        ['queries a platform, in rounds', `${number(queries / PLATFORMS, 1)} in ${rounds.length}`],
        ['time (s)', number(seconds, 1)],
        ["the daemon's peak resident memory (MB)", number(peakResidentMb)],
        ...rows,
      ],
    };
  });
}
