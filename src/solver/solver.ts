import { SolverError } from './error';
import { makeSolution } from './result/make-solution';
import { Measurements } from './measured/measurements';
import type { Answer, Failure, Options, Problem, Query } from './problem';
import { limitsOf } from './plan/limits';
import { Question } from './proof/question';
import { Rounds } from './search/rounds';
import { searchFor } from './search/algorithms';
import { assessed } from './search/search';
import type { Ask } from './search/search';
import type { Landscape, Progress, Round, Solution, Warning } from './solution';
import { validateAnswer, validateProblem } from './validate';
import { failureWarning, queryLimitWarning } from './result/warnings';

/**
 * Assessing takes time in proportion to all measurements, so a search of many small rounds is
 * assessed only when they have grown by this share. Its total time then stays linear.
 */
const GROWTH_BETWEEN_ASSESSMENTS = 1 / 32;

/**
 * One search for the optimal levels. It does no I/O: call `step` for a round of queries, `record`
 * each answer, and repeat until `step` says `done`. The same calls always give the same results.
 */
export class Solver {
  private readonly measurements: Measurements;
  private readonly question: Question;
  private readonly rounds: Rounds;
  private readonly steps = this.run();
  private ending: 'exhausted' | 'query-limit' | undefined;

  /** @throws SolverError if the problem or the options are invalid. */
  constructor(
    private readonly problem: Problem,
    private readonly options: Options = {},
  ) {
    validateProblem(problem, options);
    this.measurements = new Measurements(problem.platforms);
    this.question = new Question(this.measurements, limitsOf(problem), options.gap ?? 0);
    this.rounds = new Rounds(problem.platforms.length);
  }

  /** Whether the open round has unanswered queries. */
  get waiting(): boolean {
    return this.rounds.isWaiting;
  }

  /** The unanswered queries of the open round. */
  get pending(): Query[] {
    return this.rounds.pending;
  }

  /** Where the search stood when it chose the open round. */
  get progress(): Progress {
    return this.rounds.progress;
  }

  /** How plan and bound closed, oldest first; the last entry is the present. */
  get history(): Progress[] {
    return this.rounds.historyUpTo(this.question.assessment);
  }

  get landscapes(): Landscape[] {
    return this.measurements.laddersInProblemOrder.map(({ platform, points }) => ({
      platformId: platform.id,
      measurements: points.slice(1).map((point) => ({ ...point })),
    }));
  }

  get measurementCount(): number {
    return this.measurements.count;
  }

  /**
   * Takes an answer, asked for or not. Returns false for a repeat, which is ignored.
   * @throws SolverError if the answer is invalid; nothing is changed then.
   */
  record(answer: Answer): boolean {
    const ladder = this.measurements.ladderOf(answer.platformId, 'answer.platform_id');
    validateAnswer(answer, ladder.platform);
    if (ladder.has(answer.level)) return false;
    this.measurements.add(ladder, answer, this.rounds.noteAnswer(ladder, answer.level));
    return true;
  }

  /**
   * Does a slice of the work towards the next round, so that a host can serve others in between.
   * Call it again while it says `working`. While `waiting`, it returns what is left of the round.
   */
  step(): Round | 'working' | 'done' {
    if (this.waiting) return { queries: this.pending, progress: this.progress };
    return this.steps.next().value ?? 'done';
  }

  /**
   * Counts a round that an earlier solver asked, and waits for its unanswered queries. To resume,
   * pass the rounds to `restore` and the answers to `record`, in their order, before any `step`.
   */
  restore({ queries, progress }: Round): void {
    const asks = queries.map(({ platformId, level }) => ({
      ladder: this.measurements.ladderOf(platformId, 'query.platform_id'),
      level,
    }));
    this.rounds.open(asks, progress);
  }

  /** The best plan so far, and what is proved of it. `failure` is why the caller ends early. */
  solution(failure?: Failure): Solution {
    const warnings = failure ? [this.warningOf(failure)] : [];
    const { queries, count: rounds } = this.rounds;
    if (this.ending === 'query-limit' && !this.question.assessment.verdict) {
      warnings.push(queryLimitWarning(this.options.maxQueries ?? queries));
    }
    const isExhausted = this.ending === 'exhausted';
    return makeSolution(this.problem, this.question, { queries, rounds, isExhausted, warnings });
  }

  private warningOf(failure: Failure): Warning {
    const { levels } = this.measurements.ladderOf(
      failure.platformId,
      'failure.platform_id',
    ).platform;
    const { level = 0 } = failure;
    if (level < 0 || level > levels) {
      throw new SolverError('failure.level', `must be from 0 to ${levels}, but is ${level}`);
    }
    return failureWarning(failure);
  }

  private *run(): Generator<Round | 'working', undefined> {
    const { measurements, question, rounds } = this;
    const { algorithm = 'guided', gap = 0, maxQueries = Infinity } = this.options;
    // Exhaustive is the one search that does not rely on the declared shapes.
    const endsAtProof = algorithm !== 'exhaustive' || gap > 0;
    let { value, upperBound } = rounds.progress;
    let nextAssessmentAt = 0;

    for (const batch of searchFor(algorithm, question)) {
      if (batch.every(isMeasured)) {
        yield 'working';
        continue;
      }
      if (question.isAssessed || measurements.count >= nextAssessmentAt) {
        for (const pause of assessed(question)) if (pause.length === 0) yield 'working';
        const { assessment } = question;
        if (assessment.verdict && (endsAtProof || measurements.count === 0)) break;
        ({ value, upperBound } = assessment);
        nextAssessmentAt = measurements.count * (1 + GROWTH_BETWEEN_ASSESSMENTS);
      }
      // Only now, since answers may have come during the pauses.
      const asks = batch.filter((ask) => !isMeasured(ask));
      const room = Math.max(maxQueries - rounds.queries, 0);
      const allowed = asks.length > room ? asks.slice(0, room) : asks;
      if (allowed.length > 0) {
        const progress = { queries: rounds.queries, rounds: rounds.count, value, upperBound };
        yield rounds.open(allowed, progress);
      }
      if (allowed.length < asks.length) {
        this.ending = 'query-limit';
        return;
      }
    }
    this.ending = 'exhausted';
  }
}

function isMeasured({ ladder, level }: Ask): boolean {
  return ladder.has(level);
}
