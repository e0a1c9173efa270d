import { solveOnTerminal } from '../../../src/cli/solve/solve-on-terminal';
import { startTestDaemon } from '../../support/daemon/daemon';

test('noisy answers are warned of while the search goes on, with the flag that ends it', async () => {
  const { address } = await startTestDaemon();
  let calls = 0;
  const platforms = [30, 20].map((worth) => ({
    id: `worth ${worth}`,
    levels: 200,
    connector: ({ level }) => {
      calls += 1;
      return { cost: level ** 2, value: worth * level * (1 + Math.sin(37 * level ** 2) / 1000) };
    },
  }));
  const said: [text: string, calls: number][] = [];
  const write = jest.spyOn(process.stderr, 'write').mockImplementation((text) => {
    said.push([String(text), calls]);
    return true;
  });
  await solveOnTerminal({ address, platforms, budget: 13_000 }).finally(() => write.mockRestore());

  const [text, callsBefore] = said.find(([text]) => text.includes('noisy')) ?? [];
  expect(text).toMatch(/^equibid: warning: The answers look noisy.*\(--gap 0\.\d+\)\n$/);
  expect(callsBefore).toBeLessThan(calls);
});
