import { cleanUp } from '../../support/cleanup';
import { answersContract, killable } from '../../support/daemon/answers-contract';
import { expectSteeringToSurviveKills } from '../../support/daemon/steer-faults';
import { startPostgres } from '../../support/stores/postgres';
import { newSqliteFile } from '../../support/stores/sqlite';

jest.setTimeout(600_000);
afterEach(cleanUp);

test('30 kills during stored Steer calls on SQLite', async () => {
  await expectSteeringToSurviveKills(newSqliteFile(), 30);
});

test('30 kills during stored Steer calls on PostgreSQL', async () => {
  await expectSteeringToSurviveKills(await (await startPostgres()).createDatabase(), 30);
});

describe('answers on PostgreSQL', () => {
  answersContract(async () => killable(await (await startPostgres()).createDatabase()));
});
