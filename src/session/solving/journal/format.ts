/**
 * The stored form of a session, all JSON. The journal's first entry is the problem, and each later
 * one is a `Step`. Stored sessions outlive releases, so a change here needs a schema migration.
 */
import type { Options, Problem, Progress, Round, Solution } from '../../../solver';
import { isUnavailable } from '../../../solver/problem';
import type { AnyAnswer } from '../peer';

/** The most answers in one journal entry, which is encoded and decoded without a pause. */
export const ENTRY_ANSWERS = 10_000;

/** Answers that changed what is known, in their order, and then the round that was asked, if one was. */
export interface Step {
  readonly answers: readonly AnyAnswer[];
  readonly round?: Round;
}

/**
 * Platforms go by their place in the problem, since an id may be far longer than an answer. A level
 * that is struck has no figures.
 */
type StoredAnswer =
  | [platform: number, level: number, cost: number, value: number, marginalCost?: number]
  | [platform: number, level: number];

interface StoredStep {
  answers: StoredAnswer[];
  /** The places in `answers` of those that are corrections. */
  corrections?: number[];
  round?: { queries: [platform: number, level: number][]; progress: Progress };
}

export class StepFormat {
  private readonly places: Map<string, number>;

  constructor(private readonly problem: Problem) {
    this.places = new Map(problem.platforms.map(({ id }, place) => [id, place]));
  }

  encode({ answers, round }: Step): string {
    const place = (id: string): number => this.places.get(id) as number;
    const corrections = answers.flatMap(({ correction }, index) => (correction ? index : []));
    const stored: StoredStep = {
      answers: answers.map((answer) => storedAnswer(place(answer.platformId), answer)),
      corrections: corrections.length > 0 ? corrections : undefined,
      round: round && {
        queries: round.queries.map(({ platformId, level }) => [place(platformId), level]),
        progress: round.progress,
      },
    };
    return JSON.stringify(stored);
  }

  decode(entry: string): Step {
    const { platforms } = this.problem;
    const { answers, corrections, round } = JSON.parse(entry) as StoredStep;
    const corrected = new Set(corrections);
    return {
      answers: answers.map((stored, index) => {
        return readAnswer(platforms[stored[0]].id, stored, corrected.has(index));
      }),
      round: round && {
        queries: round.queries.map(([place, level]) => {
          const { id, bids } = platforms[place];
          return { platformId: id, level, bid: bids?.[level - 1] };
        }),
        progress: round.progress,
      },
    };
  }
}

function storedAnswer(place: number, answer: AnyAnswer): StoredAnswer {
  if (isUnavailable(answer)) return [place, answer.level];
  const { level, cost, value, marginalCost } = answer;
  if (marginalCost === undefined) return [place, level, cost, value];
  return [place, level, cost, value, marginalCost];
}

function readAnswer(platformId: string, stored: StoredAnswer, correction: boolean): AnyAnswer {
  if (stored.length === 2) return { platformId, level: stored[1], unavailable: true, correction };
  const [, level, cost, value, marginalCost] = stored;
  return { platformId, level, cost, value, marginalCost, correction };
}

export function encode(value: Problem | Options | Solution): string {
  return JSON.stringify(value);
}

export function decodeProblem(entries: readonly string[]): Problem {
  return JSON.parse(entries[0]) as Problem;
}

export function decodeOptions(text: string): Options {
  return JSON.parse(text) as Options;
}

export function decodeSolution(text: string): Solution {
  return JSON.parse(text) as Solution;
}
