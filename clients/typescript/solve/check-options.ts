/**
 * Refuses what the wire would silently change or drop: a null budget would travel as 0, and a
 * misspelt one not at all. Ranges and combinations are the daemon's to judge.
 */
import { quote } from '../../../src/protocol/text';
import {
  between,
  findFault,
  ID,
  INT32_MAX,
  isObject,
  ofType,
  oneOf,
  optional,
  rule,
  type Rule,
  wholeBetween,
} from '../check';
import { EquibidError } from '../error';
import type { SolveOptions } from './options';
import type { Platform } from './platform';
import { ALGORITHMS, SHAPES } from './start';

const NUMBER = optional(ofType('number'));
const DURATION = optional(between(0, Infinity));
const CALLBACK = optional(ofType('function'));
const SIGNAL = optional(rule('an AbortSignal', (value) => isObject(value) && 'aborted' in value));
/** `toEndpoint` checks these. */
const CONNECTION = rule('anything', () => true);

const OPTION_RULES: Record<keyof SolveOptions, Rule> = {
  address: CONNECTION,
  token: CONNECTION,
  tls: CONNECTION,
  allowPlaintextToken: CONNECTION,
  platforms: rule('an array of platforms', (value) => Array.isArray(value) && value.length > 0),
  budget: NUMBER,
  targetRoas: NUMBER,
  targetCpa: NUMBER,
  algorithm: optional(oneOf(Object.keys(ALGORITHMS))),
  gap: NUMBER,
  maxQueries: optional(wholeBetween(0, INT32_MAX)),
  prediction: optional(
    rule('a solution', (value) => isObject(value) && Array.isArray(value.allocations)),
  ),
  sessionId: optional(ID),
  answers: optional(rule('an array', Array.isArray)),
  retries: optional(wholeBetween(0, INT32_MAX)),
  retryDelayMs: DURATION,
  connectTimeoutMs: DURATION,
  reconnectTimeoutMs: DURATION,
  signal: SIGNAL,
  stopSignal: SIGNAL,
  onProgress: CALLBACK,
  onReconnect: CALLBACK,
};

const PLATFORM_RULES: Record<keyof Platform, Rule> = {
  id: ID,
  levels: optional(wholeBetween(1, INT32_MAX)),
  bids: optional(rule('an array of finite numbers', isLadder)),
  connector: ofType('function'),
  prediction: NUMBER,
  shape: optional(oneOf(Object.keys(SHAPES))),
  minSpend: NUMBER,
  maxSpend: NUMBER,
  concurrency: optional(wholeBetween(1, INT32_MAX)),
};

export function checkOptions(options: SolveOptions): void {
  const fault = findFault(options, OPTION_RULES) ?? findUnknownOption(options);
  if (fault) throw new EquibidError('invalid-argument', `bad options: ${fault}`);
  for (const [index, platform] of options.platforms.entries()) {
    const fault = findFault(platform, PLATFORM_RULES) ?? findPlatformFault(platform);
    if (!fault) continue;
    const name = typeof platform?.id === 'string' ? quote(platform.id) : `at index ${index}`;
    throw new EquibidError('invalid-argument', `bad platform ${name}: ${fault}`);
  }
}

function isLadder(bids: unknown): boolean {
  return Array.isArray(bids) && bids.findIndex((bid) => !Number.isFinite(bid)) < 0;
}

function findUnknownOption(options: SolveOptions): string | undefined {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTION_RULES, name));
  return unknown && `${quote(unknown)} is not one of ${Object.keys(OPTION_RULES).join(', ')}`;
}

function findPlatformFault(platform: Platform): string | undefined {
  if (platform.levels === undefined && !platform.bids?.length) return 'it needs levels or bids';
  // A platform may carry fields of the caller's own, but not ones that look like spend bounds.
  const misspelt = Object.keys(platform).find(
    (name) => /^(min|max)[-_]?spend$/i.test(name) && !Object.hasOwn(PLATFORM_RULES, name),
  );
  return misspelt && `${misspelt} must be spelt minSpend or maxSpend`;
}
