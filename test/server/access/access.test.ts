import { credentials, Metadata } from '@grpc/grpc-js';
import { startTestDaemon, testCertificates, tokensFile } from '../../support/daemon/daemon';
import { connect, describeStatus, type RawClient } from '../../support/daemon/raw-client';
import { sample } from '../../support/sample';

const TOKENS = { acme: 'token-of-acme-0123456789', zenith: 'token-of-zenith-0123456789' };
const { problem, answer, answers, optimal } = sample();
const { pem, files } = testCertificates();
const TLS = { tlsCert: files.serverCert, tlsKey: files.serverKey };

/** Every route but the health check, which load balancers call. */
const ROUTES = [
  ...['Solve', 'GetSession', 'ListSessions', 'DeleteSession'].map(
    (method) => `/equibid.v1.SolverService/${method}`,
  ),
  '/grpc.health.v1.Health/Watch',
  '/grpc.health.v1.Health/List',
  '/grpc.reflection.v1.ServerReflection/ServerReflectionInfo',
  '/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo',
];

/** What becomes of an empty request to each route: `replied`, or the name of its status. */
function tryRoutes({ stub, metadata }: RawClient, sent = metadata): Promise<string[]> {
  const same = (bytes: Buffer) => bytes;
  const attempt = (route: string) =>
    new Promise<string>((resolve) => {
      const call = stub.makeServerStreamRequest(route, same, same, Buffer.of(), sent);
      call.on('data', () => resolve('replied'));
      call.on('error', (error: never) => resolve(describeStatus(error).split(':')[0]));
    });
  return Promise.all(ROUTES.map(attempt));
}

const everywhere = (outcome: string) => ROUTES.map(() => outcome);

function tls(ca: string, pair?: typeof pem) {
  const [key, cert] = pair ? [pair.clientKey, pair.clientCert].map((pem) => Buffer.from(pem)) : [];
  return { tls: credentials.createSsl(Buffer.from(ca), key, cert) };
}

describe('tokens', () => {
  let address: string;
  beforeAll(async () => ({ address } = await startTestDaemon({ tokens: tokensFile(TOKENS) })));

  test('let their holder reach every route', async () => {
    for (const outcome of await tryRoutes(connect(address, { token: TOKENS.acme }))) {
      expect(outcome).toMatch(/^(replied|INVALID_ARGUMENT)$/);
    }
  });

  test.each([
    undefined,
    'Bearer',
    'Bearer acme',
    `Bearer ${TOKENS.acme.slice(0, -1)}`,
    `Bearer ${TOKENS.acme}0`,
    `Basic ${TOKENS.acme}`,
    TOKENS.acme,
  ])('are not stood in for by %s on any route', async (authorization) => {
    const metadata = new Metadata();
    if (authorization) metadata.set('authorization', authorization);
    expect(await tryRoutes(connect(address), metadata)).toEqual(everywhere('UNAUTHENTICATED'));
  });

  test('are not needed for a health check', async () => {
    expect(await connect(address).health()).toBe('SERVING');
  });

  test("do not let a tenant see, resume, delete or detect another's session", async () => {
    const [acme, zenith] = Object.values(TOKENS).map((token) => connect(address, { token }));
    const pry = () => Promise.allSettled([zenith.get('a'), zenith.list(), zenith.delete('a')]);
    const whileAbsent = await pry();
    const owner = acme.start({ sessionId: 'a', problem });
    const firstRound = await owner.round();
    const secondRound = await owner.send('answers', answers(firstRound)).round();
    expect(await pry()).toEqual(whileAbsent);

    expect(await zenith.start({ sessionId: 'a', problem }).round()).toEqual(firstRound);
    await zenith.delete('a');
    owner.send('answers', answers(secondRound));
    expect(await owner.solution(answer)).toMatchObject(optimal);
  });
});

describe('TLS', () => {
  const strangers = testCertificates().pem;
  const startByName = async (settings: object) =>
    (await startTestDaemon(settings)).address.replace('127.0.0.1', 'localhost');

  test('serves clients that trust the certificate, and none in clear text', async () => {
    const address = await startByName(TLS);
    const stream = connect(address, tls(pem.ca)).start({ problem });
    expect(await stream.solution(answer)).toMatchObject(optimal);
    for (const access of [{}, tls(strangers.ca)]) {
      expect(await tryRoutes(connect(address, access))).toEqual(everywhere('UNAVAILABLE'));
    }
  });

  test("when mutual, needs the authority's certificate and the token on every route", async () => {
    const tokens = tokensFile(TOKENS);
    const address = await startByName({ ...TLS, tlsClientCa: files.ca, tokens });
    const token = TOKENS.acme;
    const stream = connect(address, { ...tls(pem.ca, pem), token }).start({ problem });
    expect(await stream.solution(answer)).toMatchObject(optimal);
    for (const [access, outcome] of [
      [{ ...tls(pem.ca), token }, 'UNAVAILABLE'],
      [{ ...tls(pem.ca, strangers), token }, 'UNAVAILABLE'],
      [tls(pem.ca, pem), 'UNAUTHENTICATED'],
    ] as const) {
      expect(await tryRoutes(connect(address, access))).toEqual(everywhere(outcome));
    }
  });
});
