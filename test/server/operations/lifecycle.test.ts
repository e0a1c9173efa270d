import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect as connectHttp2 } from 'node:http2';
import { connect as connectTcp } from 'node:net';
import { join } from 'node:path';
import { MemoryStore } from '../../../src/store/memory';
import { onCleanUp } from '../../support/cleanup';
import { portOf, startBalancer } from '../../support/daemon/relay';
import {
  cleanUp,
  spawnDaemon,
  startTestDaemon,
  temporaryFolder,
  testCertificates,
} from '../../support/daemon/daemon';
import { eventually } from '../../support/eventually';
import { connect } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';

const { problem, answer, answers, optimal } = sample();
const start = { sessionId: 'a', problem };

afterEach(cleanUp);

test('SIGTERM tells clients to reconnect, and the default store keeps their answers', async () => {
  const folder = temporaryFolder();
  const daemon = await spawnDaemon([], { EQUIBID_STORE: undefined, XDG_DATA_HOME: folder });
  const client = connect(daemon.address);
  const statuses: string[] = [];
  const watch = client.stub.Watch({ service: '' }).on('error', () => undefined);
  watch.on('data', ({ status }: { status: string }) => statuses.push(status));
  const stream = client.start(start);
  const [first, ...rest] = await stream.round();
  stream.send('answers', answers([first]));
  await eventually(async () => expect((await client.get('a')).pending).toEqual(rest));

  expect(await daemon.stop('SIGTERM')).toBe(0);
  expect(await stream.ended).toBe('UNAVAILABLE: the daemon is stopping: reconnect and resume');
  expect(statuses).toEqual(['SERVING', 'NOT_SERVING']);
  const lines = daemon.logs.map(({ msg }) => msg);
  expect(lines.slice(-3)).toEqual(['stopping', 'stream ended', 'stopped']);

  const store = join(folder, 'equibid/sessions.db');
  expect(existsSync(store)).toBe(true);
  const resumed = connect((await startTestDaemon({ store })).address).start(start);
  expect(await resumed.round()).toEqual(rest);
  expect(await resumed.send('answers', answers(rest)).solution(answer)).toMatchObject(optimal);
});

test('a dead peer holds up the drain only until its timeout', async () => {
  const daemon = await startTestDaemon({ drainTimeoutMs: 100 });
  const balancer = await startBalancer(() => portOf(daemon));
  await connect(balancer.address).start(start).round();
  balancer.freeze();
  await daemon.stop();
  expect(daemon.logs.at(-1)).toMatchObject({ msg: 'drain timed out' });
});

test.each(['plaintext', 'TLS'])('a silent %s connection does not hold up a stop', async (kind) => {
  const { serverCert, serverKey } = testCertificates().files;
  const tls = kind === 'TLS' ? { tlsCert: serverCert, tlsKey: serverKey } : {};
  const daemon = await startTestDaemon({ drainTimeoutMs: 20_000, ...tls });
  const close = jest.spyOn(MemoryStore.prototype, 'close').mockClear();
  const socket = connectTcp({ host: '127.0.0.1', port: portOf(daemon), allowHalfOpen: true });
  onCleanUp(() => socket.destroy());
  await once(
    socket.on('error', () => undefined),
    'connect',
  );
  if (kind === 'plaintext') await once(socket, 'readable'); // The daemon's settings.
  await daemon.stop();
  expect(daemon.logs.map(({ msg }) => msg)).toEqual(['listening']);
  expect(close).toHaveBeenCalledTimes(1);
});

test('a client may ping as often as it likes, with no call open', async () => {
  const connection = connectHttp2(`http://${(await startTestDaemon()).address}`);
  onCleanUp(() => connection.destroy());
  await once(connection, 'connect');
  for (let count = 0; count < 100; count++) {
    expect(await new Promise((resolve) => connection.ping(resolve))).toBeNull();
  }
  expect(connection.closed).toBe(false);
});

test('a misspelt variable stops start-up', async () => {
  await expect(spawnDaemon([], { EQUIBID_TOKNES: 'file' })).rejects.toThrow(
    /^exit code [1-9]: .*EQUIBID_TOKNES is not a setting/,
  );
});

test('what stops the daemon from listening is told as a message, with exit code 1', async () => {
  const { address } = await startTestDaemon();
  const lenient = { NODE_OPTIONS: '--unhandled-rejections=none' };
  await expect(spawnDaemon(['--listen', address], lenient)).rejects.toThrow(
    /^exit code 1: equibid: cannot listen on .*EADDRINUSE/,
  );
});

test.each([
  ['a warning', "process.emitWarning('boom'), setImmediate(process.exit, 1)", 'warn'],
  ['a crash, with its stack,', "process.nextTick(() => { throw new Error('boom'); })", 'fatal'],
])('%s goes to the log, and nowhere else', async (_, action, level) => {
  const fault = join(temporaryFolder(), 'fault.js');
  writeFileSync(fault, `process.on('SIGHUP', () => { ${action}; });`);
  const { child, stop, logs } = await spawnDaemon([], { NODE_OPTIONS: `--require "${fault}"` });
  const errors: string[] = [];
  child.stderr.on('data', (text) => errors.push(text));
  expect(await stop('SIGHUP')).toBe(1);
  const told =
    level === 'warn'
      ? { reason: 'boom' }
      : { err: { stack: expect.stringMatching(/Error: boom\n +at .*fault\.js/) } };
  expect(logs.at(-1)).toMatchObject({ level, ...told });
  expect(errors).toEqual([]);
});

test('a port that is taken stops start-up', async () => {
  const taken = { host: '127.0.0.1', port: portOf(await startTestDaemon()) };
  await expect(startTestDaemon({ listen: taken })).rejects.toThrow(/cannot listen on .*EADDRINUSE/);
  await expect(startTestDaemon({ metricsListen: taken })).rejects.toThrow(/metrics .*EADDRINUSE/);
});
