import { expectToSurviveFaults } from '../../support/daemon/faults';
import { newSqliteFile } from '../../support/stores/sqlite';

test('no answer is lost or paid for twice through a few kills and cuts', async () => {
  await expectToSurviveFaults({ store: newSqliteFile(), replicas: 1, moments: 5 });
});
