import { quote, SolverError } from '../error';
import { ALGORITHMS } from '../problem';
import type { Algorithm, Options, Platform, Problem } from '../problem';
import {
  AN_AMOUNT,
  isAmount,
  isWhole,
  refusal,
  validateRatio,
  validateSpendBounds,
} from './checks';
import { firstQuestion, validateQuestions } from './questions';

/** Fits the protocol's int32. */
const MAX_LEVELS = 2_000_000_000;

const NEED_CONCAVITY: readonly Algorithm[] = ['bisect', 'median-of-medians', 'branch-out'];

export function validateProblem(problem: Problem, options: Options): void {
  validateOptions(options);
  if (problem.platforms.length === 0) {
    throw new SolverError('problem.platforms', 'must hold at least one platform');
  }
  const seen = new Set<string>();
  problem.platforms.forEach((platform, index) => {
    const path = `problem.platforms[${index}]`;
    validatePlatform(platform, path);
    validateSupport(platform, path, options.algorithm ?? 'guided');
    if (seen.has(platform.id)) {
      throw new SolverError(`${path}.id`, `must be unique, but ${quote(platform.id)} is repeated`);
    }
    seen.add(platform.id);
  });
  validateQuestions(problem, options);
  validateConstraints(problem);
  const { algorithm = 'guided' } = options;
  const question = NEED_CONCAVITY.includes(algorithm) && firstQuestion(problem, options);
  if (question) {
    throw new SolverError(
      question,
      `is not supported by options.algorithm ${algorithm}, which takes only a budget and a target: use guided or exhaustive`,
    );
  }
}

function validateOptions({ algorithm, gap, maxQueries }: Options): void {
  if (algorithm !== undefined && !ALGORITHMS.includes(algorithm)) {
    throw refusal('options.algorithm', `one of ${ALGORITHMS.join(', ')}`, algorithm);
  }
  if (gap !== undefined && !(isAmount(gap) && gap < 1)) {
    throw refusal('options.gap', 'at least 0 and below 1 (0.01 is 1%)', gap);
  }
  if (maxQueries !== undefined && !isWhole(maxQueries, 0, Infinity)) {
    throw refusal('options.max_queries', 'a whole number, 0 or more', maxQueries);
  }
}

function validatePlatform(platform: Platform, path: string): void {
  const { id, levels, prediction, bids = [], shape, minSpend, maxSpend } = platform;
  if (typeof id !== 'string' || id === '') throw refusal(`${path}.id`, 'a non-empty text', id);
  const refuse = (field: string, allowed: string, given: unknown): SolverError =>
    refusal(`${path}.${field}`, allowed, given, ` for platform ${quote(id)}`);

  if (!isWhole(levels, 1, MAX_LEVELS)) {
    throw refuse('levels', `a whole number from 1 to ${MAX_LEVELS}`, levels);
  }
  if (prediction !== undefined && !(isAmount(prediction) && prediction <= levels)) {
    throw refuse('prediction', `a level from 0 to ${levels}`, prediction);
  }
  if (bids.length !== 0 && bids.length !== levels) {
    throw refuse('bids', `empty or ${levels} long, one for each level`, bids.length);
  }
  const badBid = bids.findIndex((bid) => !isAmount(bid));
  if (badBid >= 0) throw refuse(`bids[${badBid}]`, AN_AMOUNT, bids[badBid]);
  if (shape !== undefined && shape !== 'concave' && shape !== 'monotone') {
    throw refuse('shape', 'concave or monotone', shape);
  }
  validateSpendBounds(minSpend, maxSpend, refuse);
}

/** Refuses up front what the algorithm could not prove, before any query is paid for. */
function validateSupport(platform: Platform, path: string, algorithm: Algorithm): void {
  if (!NEED_CONCAVITY.includes(algorithm)) return;
  const refuse = (field: string, need: string): SolverError =>
    new SolverError(
      `${path}.${field}`,
      `of platform ${quote(platform.id)} is not supported by options.algorithm ${algorithm}, ` +
        `which needs ${need}: use guided or exhaustive`,
    );
  if (platform.shape === 'monotone') throw refuse('shape', 'concave platforms');
  if ((platform.minSpend ?? 0) > 0) throw refuse('min_spend', 'platforms without spend bounds');
  if (platform.maxSpend !== undefined) throw refuse('max_spend', 'platforms without spend bounds');
}

function validateConstraints(problem: Problem): void {
  const { budget, targetRoas, targetCpa, targetValue, minMarginalReturn } = problem;
  if (budget !== undefined && !isAmount(budget)) throw refusal('problem.budget', AN_AMOUNT, budget);
  validateRatio('problem.target_roas', targetRoas);
  validateRatio('problem.target_cpa', targetCpa);
  if (targetRoas !== undefined && targetCpa !== undefined) {
    throw new SolverError('problem.target_cpa', 'cannot be set with target_roas: set one of them');
  }
  const isLimited =
    (budget ?? targetRoas ?? targetCpa ?? targetValue ?? minMarginalReturn) !== undefined;
  if (!isLimited && !hasCeilings(problem)) {
    throw new SolverError(
      'problem.budget',
      'is missing, so nothing limits spend: set budget, target_roas, target_cpa, target_value ' +
        'or min_marginal_return, or a max_spend on every platform',
    );
  }
}

function hasCeilings({ platforms, groups = [] }: Problem): boolean {
  const capped = groups.filter(({ maxSpend }) => maxSpend !== undefined);
  const inCapped = new Set(capped.flatMap(({ platformIds }) => platformIds));
  return platforms.every(
    ({ id, maxSpend, maxChange }) => (maxSpend ?? maxChange) !== undefined || inCapped.has(id),
  );
}
