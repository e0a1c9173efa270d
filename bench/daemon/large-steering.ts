import { promisify } from 'node:util';
import { Control, SteerRequest, type Outcome } from '../../src/protocol/equibid/v1/solver';
import { dateOf, dayOf } from '../../src/solver/steering/calendar';
import { between, seeded } from '../random';
import { number, type Section } from '../section';
import { beside, BESIDE_METHOD } from './beside';
import { withHost } from './host';
import { connect } from './load';

const PLATFORMS = 1_000;
const DAYS = 365;
const RESTATED_DAYS = 7;
const FIRST_DAY = dayOf('2026-01-01');

export function largeSteering(): Promise<Section> {
  return withHost(async (host) => {
    const stub = connect(host.address);
    const steer = promisify(stub.steer.bind(stub));
    await steer(requestOf(0, DAYS));
    const morning = requestOf(DAYS + 1 - RESTATED_DAYS, DAYS + 1);
    const { seconds, rows } = await beside(host.address, () => steer(morning));
    stub.close();
    const { peakResidentMb } = await host.usage();
    return {
      title: 'A large steering session',
      method:
        `One morning's call, which reports ${RESTATED_DAYS} days, to a session on SQLite that one call gave ${number(PLATFORMS)} platforms × ${DAYS} days. ` +
        BESIDE_METHOD,
      table: [
        ['figure', 'measured'],
        ['time (s)', number(seconds, 1)],
        ["the daemon's peak resident memory over both calls (MB)", number(peakResidentMb)],
        ...rows,
      ],
    };
  });
}

/** The call for day `today`, with random outcomes from day `from` on. */
function requestOf(from: number, today: number): SteerRequest {
  const rng = seeded(today);
  const ids = Array.from({ length: PLATFORMS }, (_, index) => `campaign ${index}`);
  const outcomesOn = (date: string): Partial<Outcome>[] =>
    ids.map((platformId) => {
      const [setting, cost] = [between(rng, 1, 1.2), between(rng, 80, 120)];
      return { platformId, date, setting, cost, value: cost * between(rng, 1, 3) };
    });
  const dates = Array.from({ length: today - from }, (_, day) => dateOf(FIRST_DAY + from + day));
  const platforms = ids.map((id) => ({ id, control: Control.CONTROL_BID }));
  return SteerRequest.fromPartial({
    sessionId: 'large',
    problem: { platforms, dailyBudget: 100 * PLATFORMS },
    date: dateOf(FIRST_DAY + today),
    outcomes: dates.flatMap(outcomesOn),
  });
}
