import { Rig } from '../../../soak/rig';
import { soak } from '../../../soak/soak';
import { shell } from '../../support/manual';
import { newSqliteFile, runSqlite } from '../../support/stores/sqlite';

jest.setTimeout(900_000);

test('a short soak meets every fault on both stores, and finds nothing', async () => {
  const output = await shell('node dist/soak/main.js 400 1');
  const zeros = [...output.matchAll(/^ +(.*): 0,?$/gm)].map(([, name]) => name);
  expect(zeros).toEqual(Array(2).fill(['lost', 'askedTwice', 'differing']).flat());
});

test('each of the checks catches a store that forgets', async () => {
  const path = newSqliteFile();
  const rig = new Rig(path);
  async function strike() {
    await Promise.all(rig.daemons.map((daemon) => daemon.kill()));
    runSqlite(path, 'PRAGMA foreign_keys = ON; DELETE FROM equibid_sessions');
    await Promise.all(rig.daemons.map((daemon) => daemon.start()));
  }
  const faults = { wipe: { weight: 1, strike } };
  const { findings } = await soak(rig, { faults, count: 8, seed: 1 });
  expect(Object.entries(findings).filter(([, found]) => found.length === 0)).toEqual([]);
});
