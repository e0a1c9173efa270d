/** What every store must do. */
import { setTimeout } from 'node:timers/promises';
import { openStore } from '../../../src/store/open';
import type { Store } from '../../../src/store/store';

export const newSession = (id: string, lease = `lease of ${id}`, tenant = 'acme') => {
  return { tenant, id, lease, platforms: 3, options: 'options', entry: 'problem' };
};

export const key = (id: string, tenant = 'acme') => ({ tenant, id });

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
      ...{ id: 'a', lease: 'first', state: 'open', platforms: 3, options: 'options' },
      entries: ['problem'],
      createTimeMs: expect.closeTo(Date.now(), -5),
      updateTimeMs: stored?.createTimeMs,
    });
    expect(await store.read(key('A'))).toBeUndefined();
    await store.probe();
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
}
