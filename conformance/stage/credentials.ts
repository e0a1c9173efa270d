import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JobSettings } from '../contract';

/** What a daemon asks of its clients. */
export interface Admission {
  readonly tls?: 'server' | 'mutual';
  readonly tokens?: boolean;
}

/** What is wrong with a client's credentials. */
export type Flaw = 'no-token' | 'wrong-token' | 'no-certificate' | 'wrong-authority';

/** Throw-away tokens and certificates for one scenario. */
export class Credentials {
  /** What `equibid serve` needs to ask for them. */
  readonly flags: string[] = [];
  private readonly token?: string;
  private readonly daemon?: Pair;
  private readonly client?: Pair;

  constructor(folder: string, { tls, tokens }: Admission) {
    if (tokens) {
      this.token = randomUUID();
      writeFileSync(join(folder, 'tokens'), `conformance ${this.token}\n`);
      this.flags.push('--tokens', join(folder, 'tokens'));
    }
    if (tls) {
      this.daemon = selfSigned(folder, 'daemon');
      this.flags.push('--tls-cert', this.daemon.cert, '--tls-key', this.daemon.key);
    }
    if (tls === 'mutual') {
      this.client = selfSigned(folder, 'client');
      this.flags.push('--tls-client-ca', this.client.cert);
    }
  }

  /** What a client presents: all that it needs, but for the flaw. */
  present(flaw?: Flaw): Pick<JobSettings, 'token' | 'tls'> {
    const authority = flaw === 'wrong-authority' ? this.client : this.daemon;
    const own = flaw === 'no-certificate' ? undefined : this.client;
    return {
      token: flaw === 'wrong-token' ? randomUUID() : flaw === 'no-token' ? undefined : this.token,
      tls: authority && {
        ca: readFileSync(authority.cert, 'utf8'),
        cert: own && readFileSync(own.cert, 'utf8'),
        key: own && readFileSync(own.key, 'utf8'),
      },
    };
  }
}

/** Paths of PEM files. */
interface Pair {
  readonly cert: string;
  readonly key: string;
}

function selfSigned(folder: string, name: string): Pair {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=${name}`.split(' ');
  const names = ['-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', [...request, ...names, '-out', cert, '-keyout', key], { stdio: 'pipe' });
  return { cert, key };
}
