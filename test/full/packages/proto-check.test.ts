import { join } from 'node:path';
import { cloneWorkingTree, COMMIT } from '../../support/clone';
import { ROOT, shell } from '../../support/manual';

const PROTO = 'proto/equibid/v1/solver.proto';
const edit = (from: string, to: string) =>
  `sed -i.bak 's/${from}/${to}/' ${PROTO} && rm ${PROTO}.bak`;
const BREAK = edit('double gap = 2', 'double gap = 9');
const EXTEND = edit('message Stop {', 'message Stop { string why = 99;');
const SAVE = `git add --all && ${COMMIT} -m change`;
const BRANCH = 'git switch --quiet -c topic';
const ONLY_REMOTE = 'git update-ref refs/remotes/origin/main main && git branch -D main';

async function checkAfter(steps: string[]): Promise<string> {
  const clone = await cloneWorkingTree();
  await shell(steps.join('\n'), clone);
  return shell('sh clients/check-breaking.sh', clone, { BUF: join(ROOT, 'node_modules/.bin/buf') });
}

describe.each([
  ['uncommitted', (change) => [change]],
  ['on a branch', (change) => [BRANCH, change, SAVE]],
  [
    'where main is only origin/main',
    (change) => [BRANCH, ONLY_REMOTE, change, SAVE, 'touch a', SAVE],
  ],
  ['on main itself', (change) => [change, SAVE, 'touch a', SAVE]],
])('a change to the .proto, %s,', (_, steps) => {
  test('fails if it breaks old clients', async () => {
    await expect(checkAfter(steps(BREAK))).rejects.toThrow(
      /field "2" with name "gap" .* was deleted/,
    );
  });

  test('passes if it only adds', async () => {
    expect(await checkAfter(steps(EXTEND))).toMatch(/against \w+ copy/);
  });
});

test.each([
  ['in the first commit', []],
  ['that main lacks', ['git rm -rq proto', SAVE, BRANCH, 'git checkout HEAD~ proto', SAVE]],
])('a .proto %s has nothing to break', async (_, steps) => {
  expect(await checkAfter(steps)).toContain('no earlier .proto');
});

test('make proto-check names the stale stubs of every language', async () => {
  const clone = await cloneWorkingTree();
  await shell([EXTEND, SAVE].join('\n'), clone);
  const failure = await shell('make proto-check', clone).catch((error) => error.message);
  const stale = failure.split('Stale generated code')[1];
  for (const file of ['solver.ts', 'descriptors.binpb', 'solver_pb2.py', 'solver.pb.go']) {
    expect(stale).toContain(file);
  }
}, 900_000);
