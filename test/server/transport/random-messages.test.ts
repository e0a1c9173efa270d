import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { ALGORITHMS } from '../../../src/server/transport/enums';
import { spawnDaemon } from '../../support/daemon/daemon';
import { connect, encodeRequest, type RawStream } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { newSqliteFile } from '../../support/stores/sqlite';

const mostly = <Value>(usual: fc.Arbitrary<Value>, ...odd: Value[]) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, fc.constantFrom(...odd));

const amount = mostly<number | undefined>(
  fc.oneof(fc.nat(20), fc.double({ min: 0, max: 1e100, noNaN: true })),
  ...[undefined, NaN, Infinity, -1, -0],
);
const level = mostly(fc.integer({ min: 1, max: 9 }), 0, -1, 2 ** 31 - 1);
const platformId = mostly(fc.constantFrom('a', 'b'), '', '\0', '😀'.repeat(999));
const platforms = ['a', 'b'].map((id) => ({ id, levels: 9 }));

const start = fc.record({
  sessionId: fc.constantFrom('', 'x', 'y'),
  problem: mostly<object | undefined>(
    fc.constant({ platforms, budget: 10 }),
    ...[undefined, { platforms }, { platforms, targetCpa: 1 }],
  ),
  options: fc.record({
    algorithm: fc.constantFrom(...Object.values(ALGORITHMS)),
    gap: mostly(fc.constantFrom(0, 0.1), NaN),
    maxQueries: fc.option(fc.nat(12), { nil: undefined, freq: 2 }),
  }),
});
const outcome = {
  cost: amount,
  value: amount,
  marginalCost: fc.option(amount, { nil: undefined }),
};
const answers = fc.record({ answers: fc.array(fc.record({ platformId, level, ...outcome })) });
const failure = fc.record({ platformId, level, message: fc.string({ unit: 'binary' }) });

const message = (arm: string, value: fc.Arbitrary<object>) =>
  value.map((fields) => encodeRequest(arm, fields));
const anyMessage = fc.oneof(
  { arbitrary: message('answers', answers), weight: 12 },
  message('start', start),
  message('failure', failure),
  message('stop', fc.constant({})),
  fc.uint8Array().map(Buffer.from),
  fc.tuple(message('start', start), fc.nat(30), fc.nat(255)).map(([bytes, at, byte]) => {
    return Buffer.from(bytes.map((old, index) => (index === at ? byte : old)));
  }),
);
const script = fc.record({
  first: fc.oneof({ arbitrary: message('start', start), weight: 9 }, anyMessage),
  rest: fc.array(fc.oneof(anyMessage, fc.constant('pause' as const))),
  ending: fc.constantFrom('stop', 'stop', 'stop', 'cancel', 'end'),
});

async function perform(stream: RawStream, steps: (Buffer | 'pause')[], ending: string) {
  for (const step of steps) {
    if (step === 'pause') await setImmediate();
    else stream.call.write(step);
  }
  if (ending === 'stop') stream.send('stop');
  else stream.call[ending as 'cancel' | 'end']();
  const code = (await stream.ended).split(':')[0];
  const heard = stream.received.map(({ $case }) => $case).join(' ');
  if (code === 'OK') expect(heard).toMatch(/^started( queries)* solution$/);
  else if (code !== 'CANCELLED') expect(heard).toMatch(/^(started( queries)*)?$/);
  return code;
}

test('random messages on rival streams never crash the daemon or hang a stream', async () => {
  const daemon = await spawnDaemon(['--store', newSqliteFile()]);
  const client = connect(daemon.address);
  const codes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(script, { minLength: 3, maxLength: 6 }), async (scripts) => {
      const running = scripts.map(({ first, rest, ending }) =>
        perform(client.open(), [first, ...rest], ending),
      );
      for (const code of await Promise.all(running)) codes.add(code);
      for (const { sessionId } of (await client.list()).sessions) {
        expect((await client.get(sessionId)).solution?.cost).toBeGreaterThanOrEqual(0);
        await client.delete(sessionId);
      }
    }),
    { seed: 5, numRuns: 60 },
  );

  const usual = ['OK', 'CANCELLED', 'INVALID_ARGUMENT', 'FAILED_PRECONDITION'];
  const fromRivals = ['ABORTED', 'UNAVAILABLE'];
  expect(new Set([...codes, ...fromRivals])).toEqual(new Set([...usual, ...fromRivals]));
  const { problem, answer, optimal } = sample();
  expect(await client.start({ problem }).solution(answer)).toMatchObject(optimal);
  await daemon.stop('SIGKILL');
  expect(new Set(daemon.logs.map(({ level }) => level))).toEqual(new Set(['info']));
});
