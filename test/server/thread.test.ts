import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanUp, temporaryFolder } from '../support/cleanup';

const THREAD = join(__dirname, '../../dist/src/server/thread.js');

afterEach(cleanUp);

/** The MiB that a server thread's young generation may take, beside an old one of some size. */
function youngMib(oldMib: number, ...flags: string[]): number {
  const file = join(temporaryFolder(), 'limit.js');
  writeFileSync(
    file,
    `const limit = require('node:v8').getHeapStatistics().heap_size_limit;
     if (!require('node:worker_threads').isMainThread) console.log(String(limit / 2 ** 20));
     else require(${JSON.stringify(THREAD)}).startServerThread(__filename);`,
  );
  const command = [`--max-old-space-size=${oldMib}`, ...flags, file];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) - oldMib;
}

test('the young generation is enlarged where memory is to spare', () => {
  expect(youngMib(2048)).toBe(192);
});

test("a small heap keeps Node's own young generation", () => {
  const script = 'String(v8.getHeapStatistics().heap_size_limit / 2 ** 20 - 256)';
  const own = execFileSync(process.execPath, ['--max-old-space-size=256', '-p', script]);
  expect(youngMib(256)).toBe(Number(own));
});

test("an operator's size comes first", () => {
  expect(youngMib(2048, '--max-semi-space-size=16')).toBe(3 * 16);
});
