/** The release's own conformance suite, with its own three clients, against today's daemon. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../support/cleanup';
import { MAIN } from '../../support/daemon/daemon';
import { ROOT, shell } from '../../support/manual';
import { buildRelease, RELEASE } from './release';

jest.setTimeout(900_000);

const copy = temporaryFolder();
const env = {
  RELEASE,
  PYTHON: join(ROOT, 'build/venv/bin/python'),
  PYTHONPATH: join(RELEASE, 'clients/python/src'),
};

beforeAll(async () => {
  await buildRelease();
  await shell(
    'cp -r "$RELEASE"/{dist,conformance,package.json} . && ln -s "$RELEASE/node_modules"',
    copy,
    env,
  );
  writeFileSync(join(copy, 'dist/src/cli/main.js'), `require(${JSON.stringify(MAIN)});`);
  await shell('flock build/tools.lock make build/venv/installed');
  await shell(
    `go build -o "${copy}/driver" ../../conformance/drivers/driver.go`,
    join(RELEASE, 'clients/go'),
  );
  expect(
    await shell('"$PYTHON" -c "import equibid; print(equibid.__file__)"', copy, env),
  ).toContain(RELEASE);
});

test.concurrent.each([
  ['TypeScript', 'node dist/conformance/drivers/driver.js'],
  ['Python', '"$PYTHON" conformance/drivers/driver.py'],
  ['Go', './driver'],
])('the released %s client passes its scenarios', async (_, driver) => {
  expect(await shell(`node dist/conformance/run.js ${driver}`, copy, env)).toContain(
    '29 passed, 0 failed',
  );
});
