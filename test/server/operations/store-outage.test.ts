import { solve } from '../../../clients/typescript';
import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { expectToRideOut } from '../../support/stores/outage';
import { sample } from '../../support/sample';
import { newSqliteFile, runSqlite } from '../../support/stores/sqlite';

afterEach(cleanUp);

/** A daemon whose every write can be made to fail. The full suite fills a file for real. */
async function breakableDaemon() {
  const store = newSqliteFile();
  const daemon = await startTestDaemon({ store, checkIntervalMs: 20 });
  const forTables = (sql: (table: string) => string) =>
    runSqlite(store, ['equibid_schema', 'equibid_sessions'].map(sql).join(';'));
  const refuse = "BEGIN SELECT RAISE(ROLLBACK, 'database or disk is full'); END";
  return {
    daemon,
    begin: () => forTables((name) => `CREATE TRIGGER full_${name} UPDATE ON ${name} ${refuse}`),
    end: () => forTables((name) => `DROP TRIGGER full_${name}`),
  };
}

test('acknowledges nothing while writes fail, and recovers by itself', async () => {
  const { daemon, begin, end } = await breakableDaemon();
  await expectToRideOut(daemon, begin, end);
  expect(daemon.logs.find(({ msg }) => msg === 'store unavailable')).toMatchObject({
    reason: 'database or disk is full',
  });
});

test('costs the TypeScript client no second call of a connector', async () => {
  const { daemon, begin, end } = await breakableDaemon();
  const { problem, answer, optimal } = sample();
  const connector = jest.fn(answer).mockImplementationOnce((query) => (begin(), answer(query)));
  const platforms = problem.platforms.map((platform) => ({ ...platform, connector }));
  const onReconnect = jest.fn();
  const solving = solve({ ...problem, platforms, address: daemon.address, onReconnect });
  await eventually(() => expect(onReconnect).toHaveBeenCalled());
  end();
  const solution = await solving;
  expect(solution).toMatchObject(optimal);
  expect(connector).toHaveBeenCalledTimes(solution.queries);
});
