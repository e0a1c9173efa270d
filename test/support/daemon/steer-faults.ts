import { setTimeout } from 'node:timers/promises';
import { seeded } from '../../../bench/random';
import { eventually } from '../eventually';
import { spawnDaemon } from './daemon';
import { connect } from './raw-client';
import { day, history, problemOf } from './steered';

const IDS = ['a', 'b', 'c'];
const problem = problemOf(IDS);

/**
 * Steers day after day, and kills the daemon at seeded moments. Calls follow each other without a
 * pause, so each kill meets one. They restate a week, so that some write the journal anew.
 */
export async function expectSteeringToSurviveKills(store: string, kills: number): Promise<void> {
  const rng = seeded(kills);
  const news = (today: number) =>
    history(IDS, today, Math.max(today - 7, 0)).map((outcome) => ({ ...outcome, value: today }));
  const standingAfter = (today: number) =>
    history(IDS, today).map((outcome, index) => {
      return { ...outcome, value: Math.min(Math.floor(index / IDS.length) + 7, today) };
    });

  let acknowledged = 0;
  for (let killed = 0; ; killed++) {
    const daemon = await spawnDaemon(['--store', store]);
    const client = connect(daemon.address);
    const steerNextDay = async () => {
      const today = acknowledged + 1;
      await client.steer({ sessionId: 's', problem, date: day(today), outcomes: news(today) });
      acknowledged = today;
    };
    if (killed > 0) {
      // The call that was cut off is there whole, or not at all.
      const { date, outcomes } = (await eventually(() => client.get('s'))).steering!;
      expect([day(acknowledged), day(acknowledged + 1)]).toContain(date);
      expect(outcomes).toMatchObject(
        standingAfter(acknowledged + Number(date > day(acknowledged))),
      );
    }
    if (killed === kills) return;
    await steerNextDay();
    const stopped = setTimeout(40 * rng()).then(() => daemon.stop('SIGKILL'));
    const steerOn = async () => {
      for (;;) await steerNextDay();
    };
    await expect(steerOn()).rejects.toThrow(/^(UNAVAILABLE|CANCELLED|INTERNAL: .*RST_STREAM)/);
    await stopped;
  }
}
