import { Rig } from '../../soak/rig';
import { soak } from '../../soak/soak';
import { newSqliteFile } from '../support/stores/sqlite';

jest.setTimeout(180_000);

test('kills, cuts and stalls lose nothing on a SQLite file', async () => {
  const rig = new Rig(newSqliteFile());
  const { counts, findings } = await soak(rig, { faults: rig.faults, count: 6, seed: 1 });
  expect(findings).toEqual({ lost: [], askedTwice: [], differing: [] });
  expect(Object.entries(counts).filter(([, count]) => count === 0)).toEqual([]);
});
