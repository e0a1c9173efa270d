/** Whatever a test opens is closed when its file ends, even if it failed. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const closers: (() => unknown)[] = [];

export function onCleanUp(close: () => unknown): void {
  closers.push(close);
}

/** Closes all that is open, newest first. Pass it to `afterEach` if tests share nothing. */
export async function cleanUp(): Promise<void> {
  for (let close; (close = closers.pop());) await close();
}

afterAll(cleanUp);

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'equibid-'));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
