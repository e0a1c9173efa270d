import { join } from 'node:path';
import { solve } from '../../clients/typescript';
import { market, OPTIMUM, repeats } from '../clients/typescript/market';
import { spawnDaemon, temporaryFolder } from '../support/daemon/daemon';
import { startRelay } from '../support/daemon/relay';

test.each([
  ['SIGKILL', 'sessions.db'],
  ['SIGTERM', 'sessions.db'],
  ['SIGKILL', 'memory'],
] as const)('a solve outlives a %s of a daemon that keeps sessions in %s', async (signal, file) => {
  const flags = ['--store', file === 'memory' ? file : join(temporaryFolder(), file)];
  const daemon = await spawnDaemon(flags);
  const relay = await startRelay(daemon.address);
  const { problem, calls } = market(async (_, call) => {
    if (call !== 8) return;
    await daemon.stop(signal);
    relay.target = (await spawnDaemon(flags)).address;
  });
  const solution = await solve({ address: relay.address, ...problem });
  expect(solution.status).toBe('STATUS_OPTIMAL');
  expect(solution.value).toBeCloseTo(OPTIMUM, 8);
  expect(repeats(calls)).toEqual([]);
  expect(relay.connections).toBeGreaterThan(1);
});
