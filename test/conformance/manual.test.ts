import { delimiter, join } from 'node:path';
import { startTestDaemon, temporaryFolder } from '../support/daemon/daemon';
import { codeBlocks, ROOT, shell } from '../support/manual';

test('buf curl completes the solve in docs/clients.md, by reflection alone', async () => {
  const { address } = await startTestDaemon();
  const script = codeBlocks('docs/clients.md', 'sh').filter((code) => code.includes('$START'));
  const output = await shell(script.join(''), temporaryFolder(), {
    EQUIBID_SERVER: address,
    PATH: `${join(ROOT, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
  });

  const replies = output.match(/^{.*?^}/gms).map((text) => JSON.parse(text));
  expect(replies.slice(0, 3)).toMatchObject([
    { started: { sessionId: 'by-hand' } },
    { queries: { queries: [{ level: 2 }, { level: 1 }, { level: 1 }] } },
    { solution: { status: 'STATUS_STOPPED' } },
  ]);
  expect(replies.at(-1).solution).toMatchObject({
    status: 'STATUS_OPTIMAL',
    value: 120,
    allocations: [{ level: 1.5 }, { level: 1 }],
  });
});

test("the command in conformance/README.md passes the TypeScript client's driver", async () => {
  const [command] = codeBlocks('conformance/README.md', 'sh');
  expect(await shell(command)).toBe('ok    a plain solve\n1 passed, 0 failed\n');
});
