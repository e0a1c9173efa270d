import { cleanUp } from '../../support/cleanup';
import { expectToSurviveFaults } from '../../support/daemon/faults';
import { startPostgres } from '../../support/stores/postgres';
import { newSqliteFile } from '../../support/stores/sqlite';

jest.setTimeout(900_000);
afterEach(cleanUp);

test('100 kills and cuts on SQLite', async () => {
  await expectToSurviveFaults({ store: newSqliteFile(), replicas: 1, moments: 100 });
});

test('100 kills and cuts on two replicas, with crashes of PostgreSQL', async () => {
  const { createDatabase, crash, start } = await startPostgres();
  const restartDatabase = jest.fn(() => crash().then(start));
  const store = await createDatabase();
  await expectToSurviveFaults({ store, replicas: 2, moments: 100, restartDatabase });
  expect(restartDatabase).toHaveBeenCalledTimes(4);
});
