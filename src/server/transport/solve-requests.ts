/** From the messages of `Solve` to the daemon's own. The solver checks the numbers. */
import * as proto from '../../protocol/equibid/v1/solver';
import type { AnyAnswer, Request, Start } from '../../session/solving/peer';
import type { Options, Platform, Problem } from '../../solver';
import { ALGORITHMS, MIXINGS, SHAPES } from './enums';
import { checkCount, decoding, invalid, readEnum, readId } from './fields';

const MAX_ANSWERS = 1_000_000;
/** Over all groups. */
const MAX_MEMBERS = 1_000_000;

/** The field numbers from a `SolveRequest` down to each of its long lists. */
const PLATFORMS_PATH = [1, 2, 1];
const GROUPS_PATH = [1, 2, 7];
const MEMBERS_PATH = [1, 2, 7, 2];
const FIRST_ANSWERS_PATH = [1, 5];
const ANSWERS_PATH = [2, 1];

export function readSolveRequest(bytes: Uint8Array, maxPlatforms: number): Request {
  const { message } = decoding('SolveRequest', () => decode(bytes, maxPlatforms));
  switch (message?.$case) {
    case 'start':
      return readStart(message.value);
    case 'answers':
      return { kind: 'answers', answers: readAnswers(message.value.answers) };
    case 'failure':
      return {
        kind: 'stop',
        failure: { ...message.value, level: message.value.level || undefined },
      };
    case 'stop':
      return { kind: 'stop', waiting: message.value.waiting };
    case undefined:
      throw invalid('message must be one of start, answers, failure and stop');
  }
}

function decode(bytes: Uint8Array, maxPlatforms: number): proto.SolveRequest {
  checkCount('problem.platforms', bytes, PLATFORMS_PATH, maxPlatforms);
  // Nested sets of n platforms number fewer than 2n.
  checkCount('problem.groups', bytes, GROUPS_PATH, 2 * maxPlatforms);
  checkCount('problem.groups.platform_ids', bytes, MEMBERS_PATH, MAX_MEMBERS);
  checkCount('start.answers', bytes, FIRST_ANSWERS_PATH, MAX_ANSWERS);
  checkCount('answers.answers', bytes, ANSWERS_PATH, MAX_ANSWERS);
  return proto.SolveRequest.decode(bytes);
}

function readStart(start: proto.Start): Start {
  const { sessionId, problem, options, fromSession, answers = [] } = start;
  if (!problem) throw invalid('problem is required');
  return {
    kind: 'start',
    sessionId: sessionId && readId('session_id', sessionId),
    problem: readProblem(problem),
    options: readOptions(options ?? proto.Options.create()),
    fromSession: fromSession === undefined ? undefined : readId('from_session', fromSession),
    answers: readAnswers(answers),
  };
}

/** The solver refuses an answer that lacks its cost or value. */
function readAnswers(answers: proto.Answer[]): AnyAnswer[] {
  return answers as AnyAnswer[];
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
