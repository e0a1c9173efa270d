import { getSession, solve } from '../../../clients/typescript';
import { DEFAULTS } from '../../../src/server/config';
import { spawnDaemon } from '../../support/daemon/daemon';
import { newSqliteFile } from '../../support/stores/sqlite';

test('the most platforms, with the longest ids and ladders, reach the client', async () => {
  const { address } = await spawnDaemon(['--store', newSqliteFile()]);
  const count = DEFAULTS.maxPlatforms;
  const connector = ({ level }: { level: number }) => ({ cost: level, value: Math.sqrt(level) });
  const platforms = Array.from({ length: count }, (_, index) => {
    return { id: `${index}`.padStart(256, '.'), levels: 2_000_000_000, connector };
  });
  const solution = await solve({ address, platforms, budget: 1e12, maxQueries: count });
  expect(solution).toMatchObject({ status: 'STATUS_STOPPED', queries: count });
  expect(solution.allocations).toHaveLength(count);
  expect(solution.value).toBeGreaterThan(0);
  expect((await getSession(solution.sessionId, { address })).landscapes).toHaveLength(count);
}, 300_000);
