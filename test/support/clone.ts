import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './cleanup';
import { ROOT, shell } from './manual';

/** Git's settings for commits in tests, whatever the developer's own are. */
export const COMMIT = 'git -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet';

/** A repository named equibid, outside the checkout, with the working tree as its one commit. */
export async function cloneWorkingTree(): Promise<string> {
  const clone = join(temporaryFolder(), 'equibid');
  mkdirSync(clone);
  const files = 'git ls-files --cached --others --exclude-standard';
  const present = 'while read -r file; do [ ! -e "$file" ] || echo "$file"; done';
  await shell(`${files} | ${present} | tar -cf - -T - | tar -xf - -C "$CLONE"`, ROOT, {
    CLONE: clone,
  });
  await shell(`git init --quiet -b main && git add --all && ${COMMIT} -m copy`, clone);
  return clone;
}
