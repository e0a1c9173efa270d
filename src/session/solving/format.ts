/**
 * The stored form of a session, all JSON. The journal's first entry is the problem, and each later
 * one is a `Step`. Stored sessions outlive releases, so a change here needs a schema migration.
 */
import type { Answer, Options, Problem, Progress, Round, Solution } from '../../solver';

/** Answers that were accepted, and then the round that was asked, if one was. */
export interface Step {
  readonly answers: readonly Answer[];
  readonly round?: Round;
}

/** Platforms go by their place in the problem, since an id may be far longer than an answer. */
interface StoredStep {
  answers: [platform: number, level: number, cost: number, value: number, marginalCost?: number][];
  round?: { queries: [platform: number, level: number][]; progress: Progress };
}

export class StepFormat {
  private readonly places: Map<string, number>;

  constructor(private readonly problem: Problem) {
    this.places = new Map(problem.platforms.map(({ id }, place) => [id, place]));
  }

  encode({ answers, round }: Step): string {
    const place = (id: string): number => this.places.get(id) as number;
    const stored: StoredStep = {
      answers: answers.map(({ platformId, level, cost, value, marginalCost }) =>
        marginalCost === undefined
          ? [place(platformId), level, cost, value]
          : [place(platformId), level, cost, value, marginalCost],
      ),
      round: round && {
        queries: round.queries.map(({ platformId, level }) => [place(platformId), level]),
        progress: round.progress,
      },
    };
    return JSON.stringify(stored);
  }

  decode(entry: string): Step {
    const { platforms } = this.problem;
    const { answers, round } = JSON.parse(entry) as StoredStep;
    return {
      answers: answers.map(([place, level, cost, value, marginalCost]) => {
        return { platformId: platforms[place].id, level, cost, value, marginalCost };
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
