/** The last release, built from this repository's history. What it could do must keep working. */
import { join } from 'node:path';
import { DaemonProcess } from '../../../soak/daemon-process';
import { onCleanUp } from '../../support/cleanup';
import { ROOT, shell } from '../../support/manual';

const COMMIT = '862f3cfc4aad69eece1e965076278fa5ca3e5435';

export const RELEASE = join(ROOT, 'build', `release-${COMMIT.slice(0, 7)}`);

/** Test files that run side by side take turns at the lock, and the first one builds. */
const BUILD = `
  mkdir -p "$RELEASE"
  exec 9> "$RELEASE/lock" && flock 9
  [ ! -e "$RELEASE/built" ] || exit 0
  git cat-file -e ${COMMIT} || { echo 'A shallow clone lacks the release: git fetch --unshallow'; exit 1; }
  git archive ${COMMIT} | tar -xf - -C "$RELEASE"
  cd "$RELEASE"
  npm ci --ignore-scripts --no-audit --no-fund --prefer-offline
  npx --no tsc
  touch built`;

export async function buildRelease(): Promise<void> {
  await shell(BUILD, ROOT, { RELEASE });
}

/** The daemon of a built checkout: `RELEASE` or `ROOT`. */
export function serve(root: string, store = 'memory'): Promise<DaemonProcess> {
  const daemon = new DaemonProcess(store, root);
  onCleanUp(() => daemon.kill());
  return daemon.start();
}

/** A matcher for `toMatchObject` that lets numbers differ by rounding, and leaves out some keys. */
export function like(released: unknown, without: readonly string[] = []): unknown {
  if (typeof released === 'number') return expect.closeTo(released, 6);
  if (Array.isArray(released)) return released.map((item) => like(item, without));
  if (typeof released !== 'object' || released === null) return released;
  const kept = Object.entries(released).filter(([key]) => !without.includes(key));
  return Object.fromEntries(kept.map(([key, value]) => [key, like(value, without)]));
}
