import { createHash, timingSafeEqual } from 'node:crypto';

const TENANT = /^[\w.@-]{1,64}$/;

/** Printable ASCII, as metadata must be, and too long to guess. */
const TOKEN = /^[!-~]{16,512}$/;

/** Gives the tenant for a call's `authorization` metadata, or nothing if it is refused. */
export type Authenticator = (authorization: string | undefined) => string | undefined;

/** Reads lines of `TENANT TOKEN`. Errors give a line's number and never its text. */
export function tokenAuthenticator(file: string): Authenticator {
  const known = [...parseTokens(file)].map(([token, tenant]) => ({ tenant, hash: hash(token) }));
  return (authorization) => {
    const presented = hash(/^bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '');
    // Hashes are all one length, and each is compared, so the time taken tells nothing.
    return known.filter((entry) => timingSafeEqual(entry.hash, presented)).at(0)?.tenant;
  };
}

function parseTokens(file: string): Map<string, string> {
  const tenants = new Map<string, string>();
  for (const [index, text] of file.split('\n').entries()) {
    const [tenant, token, ...rest] = text.trim().split(/\s+/);
    if (tenant === '' || tenant.startsWith('#')) continue;
    const refuse = (reason: string): Error => new Error(`line ${index + 1}: ${reason}`);
    if (token === undefined || rest.length > 0) throw refuse('expected TENANT TOKEN');
    if (!TENANT.test(tenant)) throw refuse('a tenant is 1 to 64 letters, digits and _ . @ -');
    if (!TOKEN.test(token)) throw refuse('a token is 16 to 512 printable ASCII characters');
    if (tenants.has(token)) throw refuse('an earlier line has the same token');
    tenants.set(token, tenant);
  }
  if (tenants.size === 0) throw new Error('the file has no tokens: expected lines of TENANT TOKEN');
  return tenants;
}

function hash(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
