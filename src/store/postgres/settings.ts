/** What a postgres:// URL says of timeouts and TLS. The driver reads the rest of it. */
import type { ClientConfig } from 'pg';

const CONNECT_TIMEOUT_MS = 5_000;

/** A database that is silent for this long counts as lost. The largest journal reads well within it. */
const QUERY_TIMEOUT_MS = 30_000;

/**
 * The server's timeouts, each by default this share of `query_timeout`. So the server gives up
 * first and leaves no statement behind, and it frees a silent replica's rows before those who wait
 * for them give up.
 */
const SERVER_TIMEOUT_SHARES = {
  statement_timeout: 5 / 6,
  lock_timeout: 2 / 6,
  idle_in_transaction_session_timeout: 1 / 6,
};

/** Any other mode checks the certificate's authority and its name. */
const UNVERIFIED_MODES = ['disable', 'no-verify'];

/** In milliseconds, by the server's names for them. 0 is no limit. */
export type ServerTimeouts = Readonly<Record<keyof typeof SERVER_TIMEOUT_SHARES, number>>;

export interface Settings {
  readonly config: ClientConfig & { readonly query_timeout: number };
  readonly timeouts: ServerTimeouts;
}

export function readSettings(url: string): Settings {
  const [address, ...query] = url.split('?');
  const pairs = query.join('?').split('&').filter(Boolean);
  const parameters = new URLSearchParams(pairs.join('&'));
  const queryMs = milliseconds(parameters, 'query_timeout') ?? QUERY_TIMEOUT_MS;
  const timeouts = Object.fromEntries(
    Object.entries(SERVER_TIMEOUT_SHARES).map(([name, share]) => {
      return [name, milliseconds(parameters, name) ?? Math.ceil(share * queryMs)];
    }),
  ) as ServerTimeouts;

  // The driver would send the server's timeouts as start-up parameters, which PgBouncer refuses.
  const taken = ['sslmode', 'query_timeout', ...Object.keys(timeouts)];
  const kept = pairs.filter((pair) => !taken.includes(pair.split('=')[0]));
  const mode = sslMode(parameters);
  if (mode) kept.push(`sslmode=${mode}`);
  const config = {
    connectionString: `${address}?${kept.join('&')}`,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: queryMs,
    fallback_application_name: 'equibid',
    keepAlive: true,
  };
  return { config, timeouts };
}

/** Adds the parameter to change to an error of TLS, and gives any other as it is. */
export function withTlsAdvice(error: Error): Error {
  const advise = (advice: string): Error => new Error(`${error.message}: ${advice}`);
  if (error.message.includes('does not support SSL')) {
    return advise('turn TLS on there, or put sslmode=disable in the URL');
  }
  if (/no encryption|SSL off|SSL required/.test(error.message)) {
    return advise('if the server wants TLS, put sslmode=verify-full in the URL');
  }
  if (!/CERT|SIGNATURE/.test((error as NodeJS.ErrnoException).code ?? '')) return error;
  return advise(
    'unlike psql, every sslmode checks the authority and the host name. Give the authority as sslrootcert=FILE in the URL, or skip the checks with sslmode=no-verify',
  );
}

/** The driver's `prefer` and `require` differ between its versions, so it never sees them unasked. */
function sslMode(parameters: URLSearchParams): string | undefined {
  const isSetInUrl = [...parameters.keys()].some((name) => /^ssl(|cert|key|rootcert)$/.test(name));
  const mode =
    parameters.getAll('sslmode').at(-1) || (isSetInUrl ? undefined : modeOfEnvironment());
  if (!mode || UNVERIFIED_MODES.includes(mode)) return mode;
  const isLibpqs = parameters.get('uselibpqcompat') === 'true' && parameters.has('sslmode');
  return isLibpqs ? mode : 'verify-full';
}

function modeOfEnvironment(): string | undefined {
  return /^(prefer|require|verify-ca)$/.exec(process.env.PGSSLMODE ?? '')?.[0];
}

function milliseconds(parameters: URLSearchParams, name: string): number | undefined {
  const text = parameters.get(name);
  if (!text) return undefined;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Error(`${name} must be a whole number of milliseconds, of at most 9 digits`);
}
