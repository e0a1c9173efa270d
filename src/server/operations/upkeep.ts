import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Sessions } from '../../session/sessions';
import type { SessionState, Store } from '../../store/store';
import type { Config } from '../config';
import type { Health } from './health';

/** The longest that a session outstays its retention. */
const MAX_SWEEP_INTERVAL_MS = 3_600_000;

interface UpkeepParts {
  readonly store: Store;
  readonly sessions: Sessions;
  readonly health: Health;
  readonly log: Logger;
}

/** Probes the store, fences off overtaken streams and applies retention, until the signal. */
export function startUpkeep(parts: UpkeepParts, config: Config, signal: AbortSignal): void {
  const { store, sessions, health, log } = parts;

  async function repeat(intervalMs: number, task: () => Promise<void>): Promise<void> {
    while (!signal.aborted) {
      await task().catch((error: Error) => health.storeFailed(error));
      await setTimeout(intervalMs, undefined, { signal }).catch(() => undefined);
    }
  }

  function sweep(state: SessionState, keepMs: number): void {
    if (keepMs === Infinity) return;
    void repeat(Math.min(keepMs, MAX_SWEEP_INTERVAL_MS), async () => {
      const count = await store.expire(state, Date.now() - keepMs);
      if (count > 0) log.info({ state, count }, 'sessions expired');
    });
  }

  void repeat(config.checkIntervalMs, async () => {
    await store.probe();
    health.storeWorked();
    await sessions.solving.fenceOff();
  });
  sweep('finished', config.keepFinishedMs);
  sweep('stopped', config.keepUnfinishedMs);
  sweep('open', config.keepUnfinishedMs);
}
