import { join } from 'node:path';
import { startProgram } from '../../../support/cli';

test('the ad API helpers load no package, and nothing that reaches a file or the network', async () => {
  const script = `
    const { prototype } = require('node:module');
    const [load, asked] = [prototype.require, new Set()];
    prototype.require = function (name) {
      if (!name.startsWith('.')) asked.add(name);
      return load.call(this, name);
    };
    require('./dist/clients/typescript/landscapes/ad-apis');
    console.log([...asked].join());`;
  const cwd = join(__dirname, '../../../..');
  const { stdout } = await startProgram(process.execPath, ['-e', script], { cwd }).ended;
  expect(stdout).toBe('node:util\n');
});
