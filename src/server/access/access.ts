/** Turns the settings for TLS and tokens into credentials, and refuses unsafe ones. */
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { BlockList, isIP } from 'node:net';
import { createSecureContext } from 'node:tls';
import { ServerCredentials } from '@grpc/grpc-js';
import { formatAddress, type Address, type Config } from '../config';
import { tokenAuthenticator, type Authenticator } from './tokens';

/** Without tokens, every client is this tenant. */
const DEFAULT_TENANT = 'default';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export interface Access {
  readonly credentials: ServerCredentials;
  readonly authenticate: Authenticator;
}

export function loadAccess(config: Config): Access {
  checkExposure(config);
  const authenticate =
    config.tokens === undefined
      ? () => DEFAULT_TENANT
      : load('--tokens', config.tokens, (file) => tokenAuthenticator(file.toString()));
  return { credentials: loadCredentials(config), authenticate };
}

function checkExposure(config: Config): void {
  const { listen, metricsListen, tlsCert, tlsClientCa, tokens } = config;
  const isSecure = tlsCert !== undefined && (tokens !== undefined || tlsClientCa !== undefined);
  if (!isLoopback(listen) && !isSecure && !config.allowInsecure) {
    throw new Error(
      `--listen ${formatAddress(listen)} is beyond loopback, so it needs TLS (--tls-cert and --tls-key) and authentication (--tokens or --tls-client-ca), or else --allow-insecure`,
    );
  }
  if (metricsListen && !isLoopback(metricsListen) && !config.allowInsecureMetrics) {
    throw new Error(
      `--metrics-listen ${formatAddress(metricsListen)} is beyond loopback, and metrics have no TLS or authentication, so it needs --allow-insecure-metrics`,
    );
  }
}

function isLoopback({ host }: Address): boolean {
  const family = isIP(host);
  return family ? LOOPBACK.check(host, family === 6 ? 'ipv6' : 'ipv4') : host === 'localhost';
}

function loadCredentials({ tlsCert, tlsKey, tlsClientCa }: Config): ServerCredentials {
  if ((tlsCert ?? tlsKey ?? tlsClientCa) === undefined) return ServerCredentials.createInsecure();
  if (tlsCert === undefined || tlsKey === undefined) {
    throw new Error('TLS needs both --tls-cert and --tls-key');
  }
  const cert = load('--tls-cert', tlsCert, checkCertificate);
  const key = load('--tls-key', tlsKey, (key) => checkKey(key, cert));
  const ca =
    tlsClientCa === undefined ? null : load('--tls-client-ca', tlsClientCa, checkCertificate);
  return ServerCredentials.createSsl(ca, [{ cert_chain: cert, private_key: key }], ca !== null);
}

function checkCertificate(file: Buffer): Buffer {
  if (!file.includes('-----BEGIN CERTIFICATE-----')) throw new Error('it holds no PEM certificate');
  new X509Certificate(file);
  return file;
}

function checkKey(key: Buffer, cert: Buffer): Buffer {
  try {
    createSecureContext({ cert, key });
    return key;
  } catch (cause) {
    throw new Error('it must hold the unencrypted PEM key of --tls-cert', { cause });
  }
}

/** The path is left out of errors, since a secret is easily given where its file was meant. */
function load<Result>(flag: string, path: string, parse: (file: Buffer) => Result): Result {
  try {
    return parse(readFileSync(path));
  } catch (cause) {
    const { syscall, code, message } = cause as NodeJS.ErrnoException;
    const reason = syscall ? `cannot read the file it names (${code})` : message;
    throw new Error(`${flag}: ${reason}`, { cause });
  }
}
