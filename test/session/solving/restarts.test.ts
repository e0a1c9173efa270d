import { answersContract, killable } from '../../support/daemon/answers-contract';
import { startTestDaemon } from '../../support/daemon/daemon';
import { startRelay } from '../../support/daemon/relay';
import { newSqliteFile } from '../../support/stores/sqlite';

describe('on SQLite', () => answersContract(() => killable(newSqliteFile())));

describe('in memory, where only the connection can go', () => {
  answersContract(async () => {
    const relay = await startRelay((await startTestDaemon()).address);
    return { address: relay.address, restart: async () => (relay.cut(), relay.address) };
  });
});
