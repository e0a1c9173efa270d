import { deleteSession, getSession, listSessions, solve } from '../../../clients/typescript';
import { cleanUp, startTestDaemon } from '../../support/daemon/daemon';
import { failureOf, market } from './market';

afterEach(cleanUp);

async function idsAt(address: string) {
  const ids: string[] = [];
  for await (const { sessionId } of listSessions({ address })) ids.push(sessionId);
  return ids;
}

test('getSession gives the state, pending queries, measurements and best plan so far', async () => {
  const { address } = await startTestDaemon();
  const { problem, calls } = market((_, call) => (call > 6 ? 'later' : undefined));
  const { sessionId, value } = await solve({ address, ...problem });
  const { summary, pending, landscapes, solution } = await getSession(sessionId, { address });
  expect(summary).toMatchObject({ sessionId, state: 'SESSION_STATE_STOPPED', platforms: 3 });
  expect(pending.map(({ platformId, level }) => `${platformId} ${level}`).sort()).toEqual(
    calls.slice(6).sort(),
  );
  expect(landscapes.flatMap(({ measurements }) => measurements)).toHaveLength(6);
  expect(solution?.value).toBe(value);
});

test('listSessions is in order of id, and deleteSession removes one', async () => {
  const { address } = await startTestDaemon();
  const ids = ['a', 'b', 'c'];
  for (const sessionId of ids.toReversed())
    await solve({ address, ...market().problem, sessionId });
  expect(await idsAt(address)).toEqual(ids);

  await deleteSession(ids[0], { address });
  expect(await idsAt(address)).toEqual(ids.slice(1));
  for (const call of [getSession, deleteSession]) {
    const error = await failureOf(call(ids[0], { address }));
    expect(error).toMatchObject({ code: 'not-found', sessionId: ids[0] });
  }
});

test('a bad id, a signal and a missing daemon each give their own error', async () => {
  const { address, stop } = await startTestDaemon();
  for (const call of [getSession, deleteSession]) {
    expect((await failureOf(call(undefined, { address }))).code).toBe('invalid-argument');
    const aborted = await failureOf(call('a', { address, signal: AbortSignal.abort() }));
    expect(aborted.code).toBe('aborted');
  }
  await stop();
  expect((await failureOf(idsAt(address))).message).toContain('Is `equibid serve` running');
});
