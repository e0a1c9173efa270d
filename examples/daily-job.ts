/**
 * A solve whose queries take a day each. Run it once a day against `equibid serve`:
 *
 *     node dist/examples/daily-job.js experiments.txt
 *
 * Each run reports the experiments that have ended, books the next round's, and leaves. The daemon
 * keeps the search. The file stands in for the ad platforms, which know what has been booked.
 */
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { type Platform, solve, StopReason } from 'equibid/client';
import { type Ladder, MARKET } from './market';

async function main(bookings: string): Promise<void> {
  const ended = new Set(existsSync(bookings) ? readFileSync(bookings, 'utf8').split('\n') : []);

  const toPlatform = ({ id, rows }: Ladder): Platform => ({
    id,
    bids: rows.map(({ bid }) => bid),
    connector: ({ level, bid }) => {
      const experiment = `${id} at ${bid.toFixed(2)}`;
      if (ended.has(experiment)) return rows[level - 1];
      appendFileSync(bookings, `${experiment}\n`);
      console.log(`Booked ${experiment}`);
      return 'later';
    },
  });

  // The same id and the same problem every day.
  const { status, stopReason, value, queries, warnings } = await solve({
    address: process.env.EQUIBID_SERVER,
    sessionId: 'daily-job',
    platforms: MARKET.map(toPlatform),
    budget: 25_000,
    gap: 0.005,
  });

  for (const { message } of warnings) console.error(message);
  const worth = `worth ${value.toFixed(2)}`;
  if (stopReason === StopReason.STOP_REASON_FAILED) process.exitCode = 1;
  else if (stopReason === StopReason.STOP_REASON_WAITING)
    console.log(`The plan so far is ${worth}. Back tomorrow.`);
  else console.log(`Done: ${status}, ${worth}, after ${queries} experiments.`);
}

void main(process.argv[2] ?? 'experiments.txt');
