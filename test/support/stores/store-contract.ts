/** What every store must do. */
import { setTimeout } from 'node:timers/promises';
import { openStore } from '../../../src/store/open';
import type { Revision, Store } from '../../../src/store/store';
import { onCleanUp } from '../cleanup';

export const newSession = (id: string, lease = `lease of ${id}`, tenant = 'acme') => {
  const kind = 'solve' as const;
  return { tenant, id, kind, lease, platforms: 3, options: 'options', entries: ['problem'] };
};

export const newSteering = (id: string, lease?: string) => {
  return { ...newSession(id, lease), kind: 'steer' as const, solution: 'settings' };
};

export const revision = (previousLease: string, lease: string, mode = 'append') => {
  return { previousLease, lease, platforms: 5, options: lease, entries: [lease], mode } as Revision;
};

export const key = (id: string, tenant = 'acme') => ({ tenant, id });

/** A store that is closed when the test file ends. */
export async function openForTest(...parameters: Parameters<typeof openStore>): Promise<Store> {
  const store = await openStore(...parameters);
  onCleanUp(() => store.close());
  return store;
}

export function storeContract(newLocation: () => string | Promise<string>): void {
  let store: Store;
  beforeEach(async () => {
    store = await openStore(await newLocation());
    await store.create(newSession('a', 'first'));
  });
  afterEach(() => store.close());

  const entries = async (id: string) => (await store.read(key(id)))?.entries;
  const ids = async (after = '', limit = 1000) =>
    (await store.list(key(after), limit)).map(({ id }) => id);

  test('reads back a new session, and nothing for another id', async () => {
    const stored = await store.read(key('a'));
    expect(stored).toEqual({
      ...{
        id: 'a',
        kind: 'solve',
        lease: 'first',
        state: 'open',
        platforms: 3,
        options: 'options',
      },
      entries: ['problem'],
      createTimeMs: expect.closeTo(Date.now(), -5),
      updateTimeMs: stored?.createTimeMs,
    });
    expect(await store.read(key('A'))).toBeUndefined();
    await store.probe();
  });

  test('creates sessions of either kind with all their entries, in order', async () => {
    const journal = (id: string) => Array.from({ length: 300 }, (_, n) => `["${id}\\", ${-n}]`);
    const sessions = [newSession('b'), newSteering('c'), newSteering('a')];
    const create = sessions.map((session) =>
      store.create({ ...session, entries: journal(session.id) }),
    );
    expect(await Promise.all(create)).toEqual([true, true, false]);
    expect(await Promise.all([...'abc'].map(entries))).toEqual([
      ['problem'],
      journal('b'),
      journal('c'),
    ]);
    expect((await store.list(key(''), 9)).map(({ kind }) => kind)).toEqual([
      'solve',
      'solve',
      'steer',
    ]);
  });

  test('revises a session by adding to its journal, or by replacing it', async () => {
    await store.create(newSteering('s', 'r0'));
    expect(await store.read(key('s'))).toMatchObject({ solution: 'settings' });
    expect(
      await store.revise({ ...revision('r0', 'r1'), solution: 'next', entries: ['z\\"', 'NULL'] }),
    ).toBe(true);
    expect(await store.read(key('s'))).toMatchObject({
      ...{
        kind: 'steer',
        state: 'open',
        lease: 'r1',
        platforms: 5,
        options: 'r1',
        solution: 'next',
      },
      entries: ['problem', 'z\\"', 'NULL'],
    });
    expect(await store.revise(revision('r1', 'r2', 'replace'))).toBe(true);
    expect([await entries('s'), await entries('a')]).toEqual([['r2'], ['problem']]);
    expect(await store.revise({ ...revision('r2', 'r3', 'replace'), entries: [] })).toBe(true);
    expect(await store.read(key('s'))).toMatchObject({ solution: undefined, entries: [] });
  });

  test.each(['append', 'replace'])('lets one of many revisions win: %s', async (mode) => {
    await store.create(newSteering('s', 'r0'));
    const leases = ['x', 'y', 'z'];
    const won = await Promise.all(leases.map((lease) => store.revise(revision('r0', lease, mode))));
    expect(won.filter(Boolean)).toHaveLength(1);
    const lease = leases[won.indexOf(true)];
    const kept = mode === 'append' ? ['problem'] : [];
    expect(await store.read(key('s'))).toMatchObject({ lease, entries: [...kept, lease] });
    await store.delete(key('s'));
    expect(await store.revise(revision(lease, 'late', mode))).toBe(false);
  });

  test('loses nothing of writers who read, revise and try again', async () => {
    await store.create({ ...newSteering('s', 'r0'), entries: ['r0'] });
    await expectNoLostRevision([store, store, store]);
  });

  test('lets one of many creators of an id win', async () => {
    const leases = ['x', 'y', 'z'];
    const won = await Promise.all(leases.map((lease) => store.create(newSession('b', lease))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await store.held(leases)).toEqual([leases[won.indexOf(true)]]);
    expect(await store.create(newSession('b', 'late'))).toBe(false);
    expect(await entries('b')).toEqual(['problem']);
  });

  test('keeps the entries of concurrent sessions apart and in order', async () => {
    const steps = Array.from({ length: 12 }, (_, step) => `${step}`);
    const write = async (id: string) => {
      await store.create(newSession(id, id));
      for (const step of steps) await store.append({ lease: id, state: 'open', entry: id + step });
      expect(await entries(id)).toEqual(['problem', ...steps.map((step) => id + step)]);
    };
    await Promise.all([...'bcdefgh'].map(write));
  });

  test('holds a solution until the session is claimed', async () => {
    await store.append({ lease: 'first', state: 'stopped', solution: 'plan' });
    expect(await store.read(key('a'))).toMatchObject({ state: 'stopped', solution: 'plan' });
    await store.claim({ previousLease: 'first', lease: 'second', options: 'stricter' });
    const stored = await store.read(key('a'));
    expect(stored).toMatchObject({ state: 'open', options: 'stricter', entries: ['problem'] });
    expect(stored?.solution).toBeUndefined();
  });

  test('lets one of many claimants win, and fences off the rest', async () => {
    const leases = ['x', 'y', 'z'];
    const claim = (lease: string) => store.claim({ previousLease: 'first', lease, options: '' });
    const winner = leases[(await Promise.all(leases.map(claim))).indexOf(true)];
    const all = ['first', ...leases];
    const append = (lease: string) => store.append({ lease, state: 'open', entry: lease });
    expect(await Promise.all(all.map(append))).toEqual(all.map((lease) => lease === winner));
    expect(await store.held(all)).toEqual([winner]);
    expect(await entries('a')).toEqual(['problem', winner]);
  });

  test('keeps tenants apart', async () => {
    expect(await store.read(key('a', 'zenith'))).toBeUndefined();
    expect(await store.list(key('', 'zenith'), 10)).toEqual([]);
    expect(await store.delete(key('a', 'zenith'))).toBe(false);
    expect(await store.create(newSession('a', 'theirs', 'zenith'))).toBe(true);
    expect(await store.read(key('a'))).toMatchObject({ lease: 'first' });
  });

  test('takes any text as an id, and lists by UTF-8 bytes', async () => {
    const sorted = ['\0', '\0\0', '\x01', '\x01a', '$1', "'; --", '007', '7', 'B', 'a', 'a\0b'];
    sorted.push('a\\u0000', 'é', '\uffff', '😀'.repeat(64));
    await Promise.all(sorted.toReversed().map((id, n) => store.create(newSession(id, `${n}`))));
    expect(await ids()).toEqual(sorted);
    expect(await ids('\x01', 2)).toEqual(['\x01a', '$1']);
    for (const id of sorted) expect(await store.read(key(id))).toMatchObject({ id });
  });

  test('returns JSON as it was given, whatever it holds', async () => {
    const entry = JSON.stringify(['\0', '\ud83d', '😀', "'$1\\", 'x'.repeat(3_000_000)]);
    await store.append({ lease: 'first', state: 'finished', entry, solution: entry });
    const stored = await store.read(key('a'));
    expect([stored?.entries[1] === entry, stored?.solution === entry]).toEqual([true, true]);
  });

  test('leaves nothing of a deleted session to one that reuses its id', async () => {
    await store.append({ lease: 'first', state: 'open', entry: 'old' });
    expect([await store.delete(key('a')), await store.delete(key('a'))]).toEqual([true, false]);
    await store.create(newSession('a', 'second'));
    expect(await store.append({ lease: 'first', state: 'open', entry: 'late' })).toBe(false);
    expect(await entries('a')).toEqual(['problem']);
  });

  test('expires by state and by the time of the last change', async () => {
    const many = Array.from({ length: 450 }, (_, index) => `old ${index}`);
    const finish = (lease: string) => store.append({ lease, state: 'finished' });
    await Promise.all([...many, 'recent'].map((id) => store.create(newSession(id, id))));
    await Promise.all(many.map(finish));
    await setTimeout(5);
    const cutoffMs = Date.now();
    await finish('recent');
    expect(await store.expire('stopped', cutoffMs)).toBe(0);
    expect(await store.expire('finished', cutoffMs)).toBe(many.length);
    expect(await ids()).toEqual(['a', 'recent']);
  });

  test('never expires a steering session', async () => {
    await store.create(newSteering('s'));
    expect(await store.expire('open', Date.now() + 1)).toBe(1);
    expect(await ids()).toEqual(['s']);
  });
}

/** Each store adds its leases to the session `s`, whose journal must end with the lease read. */
export async function expectNoLostRevision(stores: Store[]): Promise<void> {
  const leases = stores.map((_, writer) => [...'abcdefghij'].map((step) => step + writer));
  async function add(store: Store, lease: string, compacts: boolean): Promise<void> {
    const stored = (await store.read(key('s')))!;
    expect(stored.entries.at(-1)).toBe(stored.lease);
    const change = revision(stored.lease, lease, compacts ? 'replace' : 'append');
    const entries = compacts ? [...stored.entries, lease] : [lease];
    if (!(await store.revise({ ...change, entries }))) await add(store, lease, compacts);
  }
  await Promise.all(
    stores.map(async (store, writer) => {
      for (const [step, lease] of leases[writer].entries()) await add(store, lease, step % 3 === 0);
    }),
  );
  const stored = await stores[0].read(key('s'));
  expect(stored?.entries.toSorted()).toEqual([...leases.flat(), 'r0'].sort());
}
