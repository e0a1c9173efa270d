import type { Failure, Options, Problem } from '../problem';
import type { Question } from '../proof/question';
import { safeAllocations, totalsOf } from './safe-plan';
import { hasProof } from '../search/algorithms';
import type { Ending } from '../search/drive';
import type { Rounds } from '../search/rounds';
import { noiseWarning } from './noise';
import type { Solution, Status, StopReason } from '../solution';
import {
  failureWarning,
  planWarnings,
  queryLimitWarning,
  refusalWarning,
  shapeWarnings,
} from './warnings';
import { wholeLevelPlan } from './whole-level-plan';

/** How a search came to where it is. */
export interface Account {
  readonly options: Options;
  readonly rounds: Rounds;
  /** Absent while the search has more to ask. */
  readonly ending: Ending | undefined;
  readonly failure: Failure | undefined;
}

export function makeSolution(problem: Problem, question: Question, account: Account): Solution {
  const { assessment, measurements } = question;
  const listed = measurements.laddersInProblemOrder.map(({ rank }) => assessment.surveys[rank]);
  const { plan, value: planValue, upperBound, infeasibility } = assessment;
  const { budget } = problem;
  const feasible = planValue === undefined ? undefined : plan;
  const allocations = feasible ? safeAllocations(problem, listed, feasible) : [];
  const { cost, value } = totalsOf(allocations);
  const { options, rounds, failure } = account;
  const status = statusOf(question, account);
  const isStopped = status === 'stopped';
  const isAtLimit = isStopped && account.ending === 'query-limit';
  const assumed = assessment.usesShapes
    ? listed.filter(({ isConcave, isComplete }) => isConcave && !isComplete)
    : [];
  return {
    status,
    cost,
    value,
    upperBound: upperBound === undefined ? undefined : Math.max(upperBound, value),
    queries: rounds.queries,
    rounds: rounds.count,
    volunteered: measurements.volunteered,
    allocations,
    binding: feasible?.binding ?? 'none',
    budgetLeft: budget === undefined ? undefined : budget - cost,
    marginalReturn:
      feasible?.binding === 'budget' ? Math.min(feasible.margin, Number.MAX_VALUE) : 0,
    wholeLevelPlan: feasible && wholeLevelPlan(problem, question, value),
    warnings: [
      failure && failureWarning(failure),
      isAtLimit ? queryLimitWarning(options.maxQueries ?? rounds.queries) : undefined,
      ...measurements.refused.map(refusalWarning),
      ...planWarnings(problem, assessment),
      ...listed.flatMap(shapeWarnings),
      noiseWarning(assessment, question.gap),
    ].filter((warning) => warning !== undefined),
    infeasibility,
    stopReason: isStopped ? stopReasonOf(account) : undefined,
    pending: isStopped ? rounds.pending : [],
    assumedConcave: assumed.map(({ ladder }) => ladder.platform.id),
  };
}

/** The status rests on the measurements alone: no search's word is taken for it. */
function statusOf(question: Question, { options, ending }: Account): Status {
  const verdict = hasProof(options.algorithm ?? 'guided', question) && question.assessment.verdict;
  return verdict || (ending === 'exhausted' ? 'uncertified' : 'stopped');
}

function stopReasonOf({ failure, ending }: Account): StopReason | undefined {
  if (failure) return 'failed';
  return ending === 'query-limit' ? ending : undefined;
}
