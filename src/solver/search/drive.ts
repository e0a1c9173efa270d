import type { Algorithm, Options } from '../problem';
import type { Question } from '../proof/question';
import type { Questions } from '../proof/questions';
import type { Progress } from '../solution';
import { currentAsks, hasProof, searchFor } from './algorithms';
import type { Rounds } from './rounds';
import { type Ask } from './search';

/** Why there are no more rounds. */
export type Ending = 'exhausted' | 'query-limit';

/**
 * Assessing takes time in proportion to all measurements, so a search of many small rounds is
 * assessed only when they have grown by this share. Its total time then stays linear.
 */
const GROWTH_BETWEEN_ASSESSMENTS = 1 / 32;

/** Runs a search from its start, and opens a round for each batch that has something to ask. */
export function* drive(
  questions: Questions,
  rounds: Rounds,
  { algorithm = 'guided', gap = 0, maxQueries = Infinity }: Options,
): Generator<'working' | 'asked', Ending> {
  const [question] = questions;
  const { measurements } = question;
  // Exhaustive is the one search that does not rely on the declared shapes.
  const endsAtProof = algorithm !== 'exhaustive' || gap > 0;
  let { value, upperBound } = rounds.progress;
  let nextAssessmentAt = 0;

  for (const batch of searchFor(algorithm, questions)) {
    if (batch.every(isMeasured)) {
      yield 'working';
      continue;
    }
    if (question.isAssessed || measurements.count >= nextAssessmentAt) {
      const isAnswered = yield* answersAll(algorithm, questions);
      if (isAnswered && (endsAtProof || measurements.count === 0)) break;
      ({ value, upperBound } = standingOf(question));
      nextAssessmentAt = measurements.count * (1 + GROWTH_BETWEEN_ASSESSMENTS);
    }
    // Only now, since answers may have come during the pauses.
    const asks = batch.filter((ask) => !isMeasured(ask));
    const allowed = asks.slice(0, Math.max(maxQueries - rounds.queries, 0));
    if (allowed.length > 0) {
      rounds.open(
        allowed.map(({ ladder, level }) => ({ ladder, own: ladder.numbering.toOwn(level) })),
        { queries: rounds.queries, rounds: rounds.count, value, upperBound },
      );
      yield 'asked';
    }
    if (allowed.length < asks.length) return 'query-limit';
  }
  // With pauses, since the solution would work these out without any.
  for (const each of questions) yield* answersAll(algorithm, [each]);
  return 'exhausted';
}

/** The plan's value and its bound. */
export function standingOf({ assessment }: Question): Pick<Progress, 'value' | 'upperBound'> {
  return { value: assessment.best?.value, upperBound: assessment.upperBound };
}

function* answersAll(algorithm: Algorithm, questions: Questions): Generator<'working', boolean> {
  // The last what-if is the likeliest to be open, which spares assessing the others.
  const [main, ...whatIfs] = questions;
  for (const question of [main, ...whatIfs.reverse()]) {
    for (const work = question.assessed(); !work.next().done;) yield 'working';
    if (!hasProof(algorithm, question)) return false;
  }
  return currentAsks(main).length === 0;
}

function isMeasured({ ladder, level }: Ask): boolean {
  return ladder.has(level);
}
