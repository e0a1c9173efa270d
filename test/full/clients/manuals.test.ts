import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { startTestDaemon, temporaryFolder } from '../../support/daemon/daemon';
import { codeBlocks, ROOT, shell } from '../../support/manual';

jest.setTimeout(600_000);

const STEERED = /^search: from 1\.5 to 1\.\d\d\. \w.+\n$/;

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

test("the Python client's README installs it, with its types, and runs the examples", async () => {
  const page = 'clients/python/README.md';
  const [solving, steering] = codeBlocks(page, 'python');
  expect(solving).toBe(read('clients/python/example.py'));
  const venv = temporaryFolder();
  await shell('python3 -m venv .', venv);
  const env = {
    EQUIBID_SERVER: (await startTestDaemon()).address,
    PATH: `${join(venv, 'bin')}${delimiter}${process.env.PATH}`,
  };

  const [install, run] = codeBlocks(page, 'sh');
  await shell(install, ROOT, env);
  expect([await shell(run, ROOT, env)]).toEqual(codeBlocks(page, 'text'));
  writeFileSync(join(venv, 'morning.py'), steering);
  expect(await shell('python morning.py', venv, env)).toMatch(STEERED);
  const files = await shell('pip show --files equibid', venv, env);
  expect(files).toContain('equibid/py.typed');
  expect(files).toContain('equibid/v1/solver_pb2.pyi');
});

test("the Go client's README adds it to a module and runs the examples", async () => {
  const page = 'clients/go/README.md';
  const [source, steering] = codeBlocks(page, 'go');
  expect(source).toBe(read('clients/go/example/main.go'));
  const project = join(temporaryFolder(), 'project');
  mkdirSync(project);
  symlinkSync(ROOT, join(project, '../equibid'));
  writeFileSync(join(project, 'main.go'), source);

  const script = ['go mod init project\n', ...codeBlocks(page, 'sh')].join('');
  const env = { EQUIBID_SERVER: (await startTestDaemon()).address };
  expect([await shell(script, project, env)]).toEqual(codeBlocks(page, 'text'));
  writeFileSync(join(project, 'main.go'), steering);
  expect(await shell('go run .', project, env)).toMatch(STEERED);
});
