/** Throw-away X.509 certificates. Node can sign, but has nothing that writes the DER around it. */
import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../cleanup';

const DAY_MS = 86_400_000;

const der = (tag: number, ...parts: Buffer[]) => {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
  return Buffer.concat([Buffer.of(tag, ...length), body]);
};
const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const oid = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));
const name = (text: string) =>
  sequence(der(0x31, sequence(oid('550403'), der(0x0c, Buffer.from(text)))));
const time = (ms: number) =>
  der(0x17, Buffer.from(new Date(ms).toISOString().replace(/^..|[-:T]|\.\d+/g, '')));

const ECDSA_WITH_SHA256 = sequence(oid('2a8648ce3d040302'));
const TRUE = der(0x01, Buffer.of(255));
const IS_AUTHORITY = sequence(oid('551d13'), TRUE, der(0x04, sequence(TRUE)));
const NAMES_LOOPBACK = sequence(
  oid('551d11'),
  der(0x04, sequence(der(0x82, Buffer.from('localhost')), der(0x87, Buffer.of(127, 0, 0, 1)))),
);

function issue(subject: string, issuer?: { subject: string; key: string }) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
  const body = sequence(
    der(0xa0, der(0x02, Buffer.of(2))),
    der(0x02, Buffer.of(1), randomBytes(8)),
    ECDSA_WITH_SHA256,
    name(issuer?.subject ?? subject),
    sequence(time(Date.now() - DAY_MS), time(Date.now() + DAY_MS)),
    name(subject),
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(issuer ? NAMES_LOOPBACK : IS_AUTHORITY)),
  );
  const signature = der(0x03, Buffer.of(0), sign('sha256', body, issuer?.key ?? key));
  const cert = new X509Certificate(sequence(body, ECDSA_WITH_SHA256, signature)).toString();
  return { subject, key, cert };
}

/** A new authority, and a pair that it signed for each side, good for localhost and 127.0.0.1. */
export function testCertificates() {
  const authority = issue('test authority');
  const [server, client] = [issue('localhost', authority), issue('test client', authority)];
  const pem = {
    ca: authority.cert,
    serverCert: server.cert,
    serverKey: server.key,
    clientCert: client.cert,
    clientKey: client.key,
  };
  const folder = temporaryFolder();
  const files = { ...pem };
  for (const part of Object.keys(pem) as (keyof typeof pem)[]) {
    files[part] = join(folder, `${part}.pem`);
    writeFileSync(files[part], pem[part]);
  }
  return { pem, files };
}
