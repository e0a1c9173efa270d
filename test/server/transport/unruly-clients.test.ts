import { connect as connectHttp2 } from 'node:http2';
import { setTimeout } from 'node:timers/promises';
import { portOf, startBalancer } from '../../support/daemon/relay';
import { cleanUp, onCleanUp } from '../../support/cleanup';
import { startTestDaemon } from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect, encodeRequest, storedAnswers } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';
import { holdSqliteLock, newSqliteFile } from '../../support/stores/sqlite';

const { problem, answer, answers, optimal } = sample();
const SOLVE = '/equibid.v1.SolverService/Solve';
const MIB = 2 ** 20;

afterEach(cleanUp);

/** A call that takes no replies. gRPC's own clients always buffer some. */
function deafCall(address: string, path: string) {
  const connection = connectHttp2(`http://${address}`, { settings: { initialWindowSize: 0 } });
  onCleanUp(() => connection.destroy());
  const headers = { ':method': 'POST', ':path': path, 'content-type': 'application/grpc' };
  const call = connection.request(headers).on('error', () => undefined);
  return (message: Buffer) => {
    const prefix = Buffer.alloc(5);
    prefix.writeUInt32BE(message.length, 1);
    return new Promise((resolve) =>
      call.write(Buffer.concat([prefix, message]), () => resolve(true)),
    );
  };
}

/** Sends up to 16 MiB, and counts the bytes that were taken before the daemon stopped reading. */
async function flood(send: (message: Buffer) => Promise<unknown>, message: Buffer) {
  let taken = 0;
  while (taken < 16 * MIB && (await Promise.race([send(message), setTimeout(300)]))) {
    taken += message.length;
  }
  return taken;
}

test('a client that never reads is sent no more rounds', async () => {
  const { address } = await startTestDaemon();
  const client = connect(address);
  const send = deafCall(address, SOLVE);
  const options = { algorithm: 'ALGORITHM_BISECT' };
  await send(encodeRequest('start', { sessionId: 'a', problem, options }));
  let answered = 0;
  for (let turn = 0; turn < 5; turn++) {
    const { pending } = await eventually(async () => {
      const session = await client.get('a');
      expect(storedAnswers(session)).toHaveLength(answered);
      expect(session.solution?.rounds).toBeGreaterThan(0);
      return session;
    });
    await send(encodeRequest('answers', answers(pending)));
    answered += pending.length;
  }
  expect((await client.get('a')).solution?.rounds).toBe(1);
});

test('a flood waits in the client while the session is busy', async () => {
  const store = newSqliteFile();
  const send = deafCall((await startTestDaemon({ store })).address, SOLVE);
  onCleanUp(holdSqliteLock(store));
  await send(encodeRequest('start', { problem }));
  const repeats = answers(Array(1000).fill({ platformId: 'p0', level: 1 }));
  const taken = await flood(send, encodeRequest('answers', repeats));
  expect(taken).toBeGreaterThan(0);
  expect(taken).toBeLessThan(MIB);
});

test('reflection stops reading from a client that does not read its replies', async () => {
  const { address } = await startTestDaemon();
  const send = deafCall(address, '/grpc.reflection.v1.ServerReflection/ServerReflectionInfo');
  const listServices = Buffer.concat([Buffer.of(0x3a, 0x80, 0x40), Buffer.alloc(8192, '*')]);
  const taken = await flood(send, listServices);
  expect(taken).toBeGreaterThan(0);
  expect(taken).toBeLessThan(MIB);
});

test('keepalive ends the stream of a dead peer, and not that of a silent one', async () => {
  const daemon = await startTestDaemon({ keepaliveMs: 500 });
  const balancer = await startBalancer(() => portOf(daemon));
  const silent = connect(daemon.address).start({ problem });
  const queries = await silent.round();
  await connect(balancer.address).start({ sessionId: 'dead', problem }).round();
  balancer.freeze();
  const ended = expect.objectContaining({ msg: 'stream ended', session: 'dead' });
  await eventually(() => expect(daemon.logs).toContainEqual(ended));
  expect(await silent.send('answers', answers(queries)).solution(answer)).toMatchObject(optimal);
});
