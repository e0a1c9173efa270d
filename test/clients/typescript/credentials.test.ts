import { inspect } from 'node:util';
import { getSession, solve } from '../../../clients/typescript';
import { toEndpoint } from '../../../clients/typescript/connection';
import { startTestDaemon, testCertificates, tokensFile } from '../../support/daemon/daemon';
import { failureOf, market } from './market';

const TOKENS = { acme: 'acme-0123456789abcdef', rival: 'rival-0123456789abcdef' };
const { pem, files } = testCertificates();
const stranger = testCertificates().pem;
const mutual = { ca: pem.ca, cert: pem.clientCert, key: pem.clientKey };
const addresses = { plain: '', tls: '', mutual: '' };

beforeAll(async () => {
  const tls = { tlsCert: files.serverCert, tlsKey: files.serverKey };
  addresses.plain = (await startTestDaemon()).address;
  addresses.tls = (await startTestDaemon({ ...tls, tokens: tokensFile(TOKENS) })).address;
  addresses.mutual = (await startTestDaemon({ ...tls, tlsClientCa: files.ca })).address;
});

const solveOn = (daemon: keyof typeof addresses, connection) =>
  solve({ address: addresses[daemon], ...market().problem, connectTimeoutMs: 0, ...connection });

test("TLS and a token let a tenant in, and keep its sessions from another's", async () => {
  const acme = { address: addresses.tls, tls: { ca: Buffer.from(pem.ca) }, token: TOKENS.acme };
  const { status, sessionId } = await solveOn('tls', acme);
  expect(status).toBe('STATUS_OPTIMAL');
  expect((await getSession(sessionId, acme)).summary?.sessionId).toBe(sessionId);
  const error = await failureOf(getSession(sessionId, { ...acme, token: TOKENS.rival }));
  expect(error.code).toBe('not-found');
});

test('mutual TLS lets a client in', async () => {
  expect((await solveOn('mutual', { tls: mutual })).status).toBe('STATUS_OPTIMAL');
});

test.each([undefined, 'wrong-0123456789abcdef'])('the token %s is refused', async (token) => {
  const error = await failureOf(solveOn('tls', { tls: { ca: pem.ca }, token }));
  expect(error.code).toBe('unauthenticated');
  expect(inspect(error, { depth: 9 })).not.toContain('0123456789abcdef');
});

test.each([
  ['no TLS to a daemon with it', 'tls', undefined],
  ['TLS to a daemon without it', 'plain', true],
  ['the public roots', 'tls', true],
  ['another authority', 'tls', { ca: stranger.ca }],
  ['no client certificate', 'mutual', { ca: pem.ca }],
  [
    "a stranger's one",
    'mutual',
    { ca: pem.ca, cert: stranger.clientCert, key: stranger.clientKey },
  ],
] as const)('%s fails at once, rather than reconnect', async (_, daemon, tls) => {
  const error = await failureOf(solveOn(daemon, { tls }));
  expect(error.code).toBe('unavailable');
  expect(error.message).toContain('agree on TLS and certificates');
});

test.each([
  [{ address: 'daemon.invalid:50051', token: 'secret' }, 'in clear text'],
  [{ address: '127.0.0.1.invalid:50051', token: 'secret' }, 'in clear text'],
  [{ address: 'https://localhost:50051' }, 'give HOST:PORT'],
  [{ token: 'secret\n' }, 'printable ASCII'],
  [{ token: null }, 'printable ASCII'],
  [{ tls: { ca: 'ca.pem' } }, 'the text of a PEM certificate'],
  [{ tls: { rootCerts: 'secret' } }, 'only ca, cert and key'],
  [{ tls: 'false' }, 'only ca, cert and key'],
  [{ tls: { key: 'secret' } }, 'both a certificate and its key'],
  [{ tls: { cert: 'secret', key: 'secret' } }, 'not a PEM pair'],
  [{ allowPlaintextToken: 'false' }, 'it must be a boolean'],
])('%j is refused before any connection, quoting no secret', (connection, cause) => {
  expect(() => toEndpoint(connection)).toThrow(cause);
  expect(() => toEndpoint(connection)).not.toThrow('secret');
});

test.each([
  { address: 'localhost:1' },
  { address: '[::1]:1' },
  { address: 'daemon.invalid:1', tls: true },
  { address: 'daemon.invalid:1', allowPlaintextToken: true },
])('a token may be used with %j', (connection) => {
  const { metadata } = toEndpoint({ ...connection, token: 'secret' });
  expect(metadata.get('authorization')).toEqual(['Bearer secret']);
});
