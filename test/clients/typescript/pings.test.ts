import { once } from 'node:events';
import { constants, createServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { logVerbosity, setLogVerbosity } from '@grpc/grpc-js';
import { solve, steer } from '../../../clients/typescript';
import { cleanUp, onCleanUp } from '../../support/cleanup';
import { failureOf, market } from './market';

setLogVerbosity(logVerbosity.NONE);
afterEach(cleanUp);

/** The ping interval of each channel that the client opens. */
const intervalsMs: number[] = [];
jest.mock('../../../clients/typescript/connection', () => {
  const actual = jest.requireActual('../../../clients/typescript/connection');
  const openChannel = (endpoint) => {
    intervalsMs.push(endpoint.pingIntervalMs);
    return actual.openChannel(endpoint);
  };
  return { ...actual, openChannel };
});
beforeEach(() => (intervalsMs.length = 0));

/** A proxy that hangs up at each connection's first ping, as its script says, and then refuses calls. */
async function startProxy(script: ('too_many_pings' | 'drop')[]) {
  const server = createServer().on('session', (session) => {
    const step = script.shift();
    session.on('error', () => undefined);
    session.on('stream', (stream) => {
      stream.on('error', () => undefined);
      if (!step) stream.respond({ 'grpc-status': '16' }, { endStream: true });
    });
    session.once('ping', () => {
      if (step === 'drop') session.destroy();
      else if (step) session.goaway(constants.NGHTTP2_ENHANCE_YOUR_CALM, 0, Buffer.from(step));
    });
    onCleanUp(() => session.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const steering = { problem: { platforms: [{ id: 'a', control: 'bid' }] }, date: '2026-03-01' };

test.each([
  ['solve', (connection) => solve({ ...market().problem, ...connection })],
  ['steer', (connection) => steer({ ...steering, ...connection })],
])('%s pings half as often after too_many_pings, on every later connection', async (_, call) => {
  const address = await startProxy(['too_many_pings', 'drop', 'too_many_pings']);
  const error = await failureOf(call({ address, pingIntervalMs: 20 }));
  expect([error.code, intervalsMs]).toEqual(['unauthenticated', [20, 40, 40, 80]]);
});

test('pings are a minute apart unless asked otherwise', async () => {
  await failureOf(solve({ address: await startProxy([]), ...market().problem }));
  expect(intervalsMs).toEqual([60_000]);
});
