/** Nothing here listens: the settings are checked before a daemon opens anything. */
import { loadAccess } from '../../../src/server/access/access';
import { DEFAULTS, type Config } from '../../../src/server/config';
import { tokenAuthenticator } from '../../../src/server/access/tokens';
import { testCertificates, tokensFile } from '../../support/daemon/daemon';

const TOKEN = 'token-0123456789abcdef';
const { files } = testCertificates();
const tls = { tlsCert: files.serverCert, tlsKey: files.serverKey };
const tokens = tokensFile({ acme: TOKEN });

const loading = (settings: Partial<Config>) => () =>
  loadAccess({ ...DEFAULTS, store: 'memory', ...settings });

test.each(['0.0.0.0', '::', '192.0.2.1', '::ffff:192.0.2.1', '127.0.0.1.example', '0'])(
  'listening on %s takes TLS and authentication, or the flag',
  (host) => {
    const listen = { host, port: 1 };
    for (const weak of [{}, tls, { tokens }, { allowInsecureMetrics: true }]) {
      expect(loading({ listen, ...weak })).toThrow(/beyond loopback.*--allow-insecure$/);
    }
    expect(loading({ listen, ...tls, tokens })).not.toThrow();
    expect(loading({ listen, ...tls, tlsClientCa: files.ca })).not.toThrow();
    expect(loading({ listen, allowInsecure: true })).not.toThrow();
    expect(loading({ metricsListen: listen, allowInsecure: true })).toThrow('-insecure-metrics');
    expect(loading({ metricsListen: listen, allowInsecureMetrics: true })).not.toThrow();
  },
);

test.each([DEFAULTS.listen.host, '127.9.9.9', '::1', 'localhost'])('%s is loopback', (host) => {
  expect(loading({ listen: { host, port: 1 } })).not.toThrow();
});

test.each([
  [{ tlsCert: files.serverCert }, 'TLS needs both --tls-cert and --tls-key'],
  [{ tlsClientCa: files.ca }, 'TLS needs both --tls-cert and --tls-key'],
  [{ ...tls, tlsCert: files.serverKey }, '--tls-cert: it holds no PEM certificate'],
  [{ ...tls, tlsClientCa: tokens }, '--tls-client-ca: it holds no PEM certificate'],
  [{ ...tls, tlsKey: files.clientKey }, '--tls-key: it must hold the unencrypted PEM key of'],
  [{ tokens: TOKEN }, /^--tokens: cannot read the file it names \(ENOENT\)$/],
  [{ tokens: '' }, '--tokens: cannot read the file'],
])('refuses bad credentials %#', (settings, message) => {
  expect(loading(settings)).toThrow(message);
});

test('reads tokens among comments and Windows line ends, several to a tenant', () => {
  const file = `\ufeff# until May\r\nacme ${TOKEN}\r\n\r\nacme\t${TOKEN}2\r\nzenith ${TOKEN}3`;
  const sent = [`Bearer ${TOKEN}`, `bearer ${TOKEN}2`, `Bearer ${TOKEN}3`, `Bearer ${TOKEN}4`];
  expect(sent.map(tokenAuthenticator(file))).toEqual(['acme', 'acme', 'zenith', undefined]);
});

test.each([
  ['# none', /^the file has no tokens/],
  [TOKEN, /^line 1: expected TENANT TOKEN$/],
  ['\nacme short', /^line 2: a token is 16 to 512 printable ASCII characters$/],
  [`a/b ${TOKEN}`, /^line 1: a tenant is 1 to 64 /],
  [`acme ${TOKEN}\nzenith ${TOKEN}`, /^line 2: an earlier line has the same token$/],
])('refuses the tokens file %j without quoting it', (file, message) => {
  expect(() => tokenAuthenticator(file)).toThrow(message);
});
