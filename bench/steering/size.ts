/** The time and memory of one call, each size in a process of its own. */
import { execFileSync } from 'node:child_process';
import { steer } from '../../src/solver';
import { peakResidentMb } from '../peak-memory';
import { number, type Section } from '../section';
import { median } from '../statistics';
import { mixed } from './curves';
import { dateAt, marketOf } from './market';
import { traderOf } from './play';

const DAYS = 365;
const SIZES = [100, 1000];
const CALLS = 5;

interface Usage {
  readonly cpuMs: number;
  readonly peakMegabytes: number;
}

export function steeringSize(): Section {
  const usages = SIZES.map(
    (platforms) =>
      JSON.parse(
        execFileSync(process.execPath, [__filename, String(platforms)], { encoding: 'utf8' }),
      ) as Usage,
  );
  const rows = usages.map(({ cpuMs, peakMegabytes }, index) => [
    `${number(SIZES[index])} × ${DAYS}`,
    number(cpuMs),
    `${number(cpuMs / usages[0].cpuMs, 1)}×`,
    number(peakMegabytes),
  ]);
  return {
    title: 'One call of `steer` on a long history',
    method: `The median CPU of ${CALLS} calls after a warm-up, and the peak resident memory of a process that has built the request and made the first.`,
    table: [['Platforms × days', 'CPU, ms', 'Growth', 'Memory, MB'], ...rows],
  };
}

function measure(platforms: number): Usage {
  const market = marketOf(
    { family: mixed, platforms, historyDays: DAYS, steeredDays: 1, conversions: 5 },
    1,
  );
  const trade = traderOf(market);
  const outcomes = Array.from({ length: DAYS }, (_, day) =>
    trade(
      day,
      market.opening.map((setting, index) => setting * (1 + 0.1 * Math.sin(day / 3 + index))),
    ),
  ).flat();
  const request = { problem: market.problem, date: dateAt(DAYS), outcomes };
  steer(request);
  const peakMegabytes = peakResidentMb();
  // Each size warms up on as many outcomes, so that the small one is not timed while it compiles.
  for (let call = 1; call < Math.max(...SIZES) / platforms; call++) steer(request);
  const times = Array.from({ length: CALLS }, () => {
    const before = process.cpuUsage();
    steer(request);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return { cpuMs: median(times), peakMegabytes };
}

if (require.main === module) console.log(JSON.stringify(measure(Number(process.argv[2]))));
