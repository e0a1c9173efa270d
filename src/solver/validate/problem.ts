import { quote, SolverError } from '../error';
import { ALGORITHMS } from '../problem';
import type { Algorithm, Options, Platform, Problem } from '../problem';
import { AN_AMOUNT, isAmount, isWhole, MAX_AMOUNT, refusal } from './checks';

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
  validateConstraints(problem);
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
  if (minSpend !== undefined && !isAmount(minSpend)) throw refuse('min_spend', AN_AMOUNT, minSpend);
  if (maxSpend !== undefined && !isAmount(maxSpend)) throw refuse('max_spend', AN_AMOUNT, maxSpend);
  if ((minSpend ?? 0) > (maxSpend ?? Infinity)) {
    throw refuse('min_spend', `at most its max_spend of ${maxSpend}`, minSpend);
  }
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

function validateConstraints({ platforms, budget, targetRoas, targetCpa }: Problem): void {
  if (budget !== undefined && !isAmount(budget)) throw refusal('problem.budget', AN_AMOUNT, budget);
  validateTarget('problem.target_roas', targetRoas);
  validateTarget('problem.target_cpa', targetCpa);
  if (targetRoas !== undefined && targetCpa !== undefined) {
    throw new SolverError('problem.target_cpa', 'cannot be set with target_roas: set one of them');
  }
  const isLimited = (budget ?? targetRoas ?? targetCpa) !== undefined;
  if (!isLimited && platforms.some(({ maxSpend }) => maxSpend === undefined)) {
    throw new SolverError(
      'problem.budget',
      'is missing, so nothing limits spend: set budget, target_roas or target_cpa, ' +
        'or a max_spend on every platform',
    );
  }
}

function validateTarget(field: string, target: number | undefined): void {
  if (target !== undefined && !(isAmount(target) && target >= 1 / MAX_AMOUNT)) {
    throw refusal(field, `a finite number above 0 (${1 / MAX_AMOUNT} to ${MAX_AMOUNT})`, target);
  }
}
