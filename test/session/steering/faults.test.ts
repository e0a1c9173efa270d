import { MemoryStore } from '../../../src/store/memory';
import { StoreError } from '../../../src/store/store';
import { startTestDaemon } from '../../support/daemon/daemon';
import { connect } from '../../support/daemon/raw-client';
import { expectSteeringToSurviveKills } from '../../support/daemon/steer-faults';
import { day, history, problemOf } from '../../support/daemon/steered';
import { newSqliteFile } from '../../support/stores/sqlite';

afterEach(() => jest.restoreAllMocks());

test('no acknowledged outcome is lost through a few kills', async () => {
  await expectSteeringToSurviveKills(newSqliteFile(), 3);
});

test.each([
  ['create', 'before'],
  ['create', 'after'],
  ['revise', 'before'],
  ['revise', 'after'],
] as const)('a store that fails in %s, %s the write, costs only a retry', async (method, when) => {
  const client = connect((await startTestDaemon()).address);
  const calls = [5, 6].map((today) => {
    return {
      problem: problemOf('ab'),
      date: day(today),
      outcomes: history('ab', today, today - 3),
    };
  });
  for (const call of calls) await client.steer({ ...call, sessionId: 'calm' });

  const write = MemoryStore.prototype[method];
  jest.spyOn(MemoryStore.prototype, method).mockImplementationOnce(async function (change) {
    if (when === 'after') await write.call(this, change);
    throw new StoreError('gone');
  });
  const errors: string[] = [];
  for (const call of calls) {
    const steer = () => client.steer({ ...call, sessionId: 'struck' });
    await steer().catch((error) => (errors.push(error.message), steer()));
  }
  expect(errors).toEqual([expect.stringMatching(/^UNAVAILABLE/)]);
  expect((await client.get('struck')).steering).toEqual((await client.get('calm')).steering);
});
