/**
 * A session's first answers stand. Resumed with files whose figures have changed, it would return
 * the old files' plan and call it optimal.
 */
import {
  type Connection,
  EquibidError,
  getSession,
  type Measurement,
  type Platform,
} from '../../../clients/typescript';
import { levelsOf } from '../../../clients/typescript/solve/start';
import { quote } from '../../protocol/text';

export async function refuseStaleSession(
  sessionId: string,
  platforms: readonly Platform[],
  connection: Connection,
): Promise<void> {
  const session = await getSession(sessionId, connection).catch((error: unknown) => {
    if (error instanceof EquibidError && error.code === 'not-found') return undefined;
    throw error;
  });
  const byId = new Map(platforms.map((platform) => [platform.id, platform]));
  for (const { platformId, measurements } of session?.landscapes ?? []) {
    const platform = byId.get(platformId);
    // Other platforms or ladders are another problem, which the daemon refuses.
    const level = platform && (await findChangedLevel(platform, measurements));
    if (level === undefined) continue;
    throw new EquibidError(
      'conflict',
      `session ${quote(sessionId)} has other figures than the files for ${quote(platformId)} ` +
        `at level ${level}; give another --session-id`,
    );
  }
}

/** A file's connector costs nothing to call. */
async function findChangedLevel(
  platform: Platform,
  stored: readonly Measurement[],
): Promise<number | undefined> {
  const { signal } = new AbortController();
  const current = new Map<number, Omit<Measurement, 'level'>>();
  for (const { level, cost, value } of stored) {
    if (level > levelsOf(platform)) break;
    if (!current.has(level)) {
      const bid = platform.bids?.[level - 1] ?? level;
      const reply = await platform.connector({ platformId: platform.id, level, bid, signal });
      if (reply === 'later') continue;
      current.set(level, reply);
      reply.volunteered?.forEach((measurement) => current.set(measurement.level, measurement));
    }
    if (current.get(level)?.cost !== cost || current.get(level)?.value !== value) return level;
  }
  return undefined;
}
