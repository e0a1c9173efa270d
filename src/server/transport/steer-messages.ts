/** Between the messages of `Steer` and the daemon's own types. The solver checks numbers and dates. */
import * as proto from '../../protocol/equibid/v1/solver';
import type { SteerCall, SteeringView } from '../../session/steering/steering';
import type { Outcome, SteerPlatform, SteerProblem, SteerResponse } from '../../solver';
import type { Steps } from '../../solver/steering/steps';
import type { Limits } from '../config';
import { CONSTRAINTS, CONTROLS, STEER_WARNING_CODES } from './enums';
import { checkCount, decoding, invalid, mustBeOneOf, readEnum, readId, tooMany } from './fields';
import { piecesOf } from './wire';

/** About what is decoded between two pauses. */
const PIECE_BYTES = 16 * 1024;

/** The field numbers from a `SteerRequest` down to its platforms. */
const PLATFORMS_PATH = [2, 1];

/** A history may be long, so it is decoded and counted a piece at a time. */
export function* readSteerRequest(bytes: Uint8Array, limits: Limits): Steps<SteerCall> {
  const { maxSteeredPlatforms, maxOutcomes } = limits;
  const request = proto.SteerRequest.create();
  const pieces = piecesOf(bytes, PIECE_BYTES);
  const decodeNext = (): proto.SteerRequest | undefined => {
    const piece = pieces.next();
    if (piece.done) return undefined;
    checkCount('problem.platforms', piece.value, PLATFORMS_PATH, maxSteeredPlatforms);
    return proto.SteerRequest.decode(piece.value);
  };
  for (let part; (part = decoding('SteerRequest', decodeNext));) {
    request.sessionId = part.sessionId || request.sessionId;
    request.problem = part.problem ?? request.problem;
    request.date = part.date || request.date;
    if (request.outcomes.push(...part.outcomes) > maxOutcomes)
      throw tooMany('outcomes', maxOutcomes);
    yield;
  }
  const { sessionId, problem, date, outcomes } = request;
  if (!problem) throw invalid('problem is required');
  return {
    sessionId: sessionId && readId('session_id', sessionId),
    problem: readProblem(problem),
    date,
    outcomes: outcomes as Outcome[], // The solver refuses one that lacks its cost or value.
  };
}

export function writeSteerResponse(response: SteerResponse): proto.SteerResponse {
  const { settings, forecast, pacing, warnings } = response;
  return {
    settings: [...settings],
    forecast,
    pacing: { ...pacing, binding: CONSTRAINTS[pacing.binding] },
    warnings: warnings.map(({ code, message, platformId = '' }) => {
      return { code: STEER_WARNING_CODES[code], message, platformId };
    }),
  };
}

export function writeSteering({ problem, date, outcomes, response }: SteeringView): proto.Steering {
  const { startDate = '', endDate = '' } = problem;
  const platforms = problem.platforms.map((platform) => {
    return { ...platform, control: CONTROLS[platform.control] };
  });
  return {
    problem: { ...problem, platforms, startDate, endDate },
    date,
    outcomes: outcomes.map((outcome) => ({ ...outcome, unusual: outcome.unusual ?? false })),
    response: writeSteerResponse(response),
  };
}

function readProblem(problem: proto.SteerProblem): SteerProblem {
  return {
    ...problem,
    platforms: problem.platforms.map(readPlatform),
    startDate: problem.startDate || undefined,
    endDate: problem.endDate || undefined,
  };
}

function readPlatform(platform: proto.SteerPlatform, place: number): SteerPlatform {
  const field = `problem.platforms[${place}]`;
  const id = readId(`${field}.id`, platform.id);
  const control = readEnum(`${field}.control`, CONTROLS, platform.control);
  if (!control) throw mustBeOneOf(`${field}.control`, CONTROLS);
  return { ...platform, id, control };
}
