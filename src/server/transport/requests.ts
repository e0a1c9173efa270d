/** From the protocol's messages to the daemon's own. The solver checks the numbers. */
import * as proto from '../../protocol/equibid/v1/solver';
import type { Request, Start } from '../../session/solving/peer';
import { SessionError } from '../../session/session-error';
import type { Answer, Options, Platform, Problem } from '../../solver';
import { ALGORITHMS, MIXINGS, SHAPES } from './enums';
import { messagesAt } from './wire';

const MAX_ID_BYTES = 256;
const MAX_ANSWERS = 1_000_000;
/** Over all groups. */
const MAX_MEMBERS = 1_000_000;
const DEFAULT_PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 1_000;

/** The field numbers from a `SolveRequest` down to each of its long lists. */
const PLATFORMS_PATH = [1, 2, 1];
const GROUPS_PATH = [1, 2, 7];
const MEMBERS_PATH = [1, 2, 7, 2];
const FIRST_ANSWERS_PATH = [1, 5];
const ANSWERS_PATH = [2, 1];

export function readSolveRequest(bytes: Uint8Array, maxPlatforms: number): Request {
  const { message } = decode(bytes, maxPlatforms);
  switch (message?.$case) {
    case 'start':
      return readStart(message.value);
    case 'answers':
      // The solver refuses an answer that lacks its cost or value.
      return { kind: 'answers', answers: message.value.answers as Answer[] };
    case 'failure':
      return {
        kind: 'stop',
        failure: { ...message.value, level: message.value.level || undefined },
      };
    case 'stop':
      return { kind: 'stop' };
    case undefined:
      throw invalid('message must be one of start, answers, failure and stop');
  }
}

export function readId(field: string, id: string): string {
  const bytes = Buffer.byteLength(id);
  if (bytes >= 1 && bytes <= MAX_ID_BYTES) return id;
  throw invalid(`${field} must be 1 to ${MAX_ID_BYTES} bytes long, not ${bytes}`);
}

export function readPageSize(size: number): number {
  if (size >= 0 && size <= MAX_PAGE_SIZE) return size || DEFAULT_PAGE_SIZE;
  throw invalid(`page_size must be from 0 to ${MAX_PAGE_SIZE}, not ${size}`);
}

export function pageTokenAfter(id: string): string {
  return Buffer.from(id).toString('base64url');
}

/** The id after which the page starts. */
export function readPageToken(token: string): string {
  const id = Buffer.from(token.slice(0, 2 * MAX_ID_BYTES), 'base64url').toString();
  if (pageTokenAfter(id) === token) return id;
  throw invalid("page_token must be empty, or an earlier page's next_page_token");
}

/** Two bytes can decode to a whole object, so the lists are counted first. */
function decode(bytes: Uint8Array, maxPlatforms: number): proto.SolveRequest {
  try {
    checkCount('problem.platforms', bytes, PLATFORMS_PATH, maxPlatforms);
    // Nested sets of n platforms number fewer than 2n.
    checkCount('problem.groups', bytes, GROUPS_PATH, 2 * maxPlatforms);
    checkCount('problem.groups.platform_ids', bytes, MEMBERS_PATH, MAX_MEMBERS);
    checkCount('start.answers', bytes, FIRST_ANSWERS_PATH, MAX_ANSWERS);
    checkCount('answers.answers', bytes, ANSWERS_PATH, MAX_ANSWERS);
    return proto.SolveRequest.decode(bytes);
  } catch (error) {
    throw error instanceof SessionError ? error : invalid('message must be a valid SolveRequest');
  }
}

function checkCount(field: string, bytes: Uint8Array, path: number[], limit: number): void {
  if (bytes.length <= 2 * limit) return;
  const items = messagesAt(bytes, path);
  for (let count = 1; !items.next().done; count++) {
    if (count > limit) {
      throw new SessionError('over-limit', `${field} may have at most ${limit} entries`);
    }
  }
}

function readStart({ sessionId, problem, options }: proto.Start): Start {
  if (!problem) throw invalid('problem is required');
  return {
    kind: 'start',
    sessionId: sessionId && readId('session_id', sessionId),
    problem: readProblem(problem),
    options: readOptions(options ?? proto.Options.create()),
  };
}

function readProblem(problem: proto.Problem): Problem {
  return {
    ...problem,
    platforms: problem.platforms.map(readPlatform),
    groups: unlessEmpty(problem.groups)?.map((group, place) => {
      return { ...group, id: readId(`problem.groups[${place}].id`, group.id) };
    }),
    mixing: readEnum('problem.mixing', MIXINGS, problem.mixing),
  };
}

function readPlatform(platform: proto.Platform, place: number): Platform {
  const field = `problem.platforms[${place}]`;
  return {
    ...platform,
    id: readId(`${field}.id`, platform.id),
    bids: unlessEmpty(platform.bids),
    shape: readEnum(`${field}.shape`, SHAPES, platform.shape),
  };
}

function readOptions(options: proto.Options): Options {
  return {
    ...options,
    algorithm: readEnum('options.algorithm', ALGORITHMS, options.algorithm) ?? 'guided',
    whatIfBudgets: unlessEmpty(options.whatIfBudgets),
  };
}

function unlessEmpty<Item>(list: Item[] | undefined): Item[] | undefined {
  return list?.length ? list : undefined;
}

/** Nothing for a field that is unset or unspecified. */
function readEnum<Name extends string>(
  field: string,
  names: Record<Name, string>,
  value: string | undefined,
): Name | undefined {
  if (value === undefined || value.endsWith('_UNSPECIFIED')) return undefined;
  const name = (Object.keys(names) as Name[]).find((name) => names[name] === value);
  if (name) return name;
  throw invalid(`${field} must be one of ${Object.values(names).join(', ')}`);
}

function invalid(message: string): SessionError {
  return new SessionError('invalid', message);
}
