import { Solver } from '../src/solver';
import type { Measurement, Options, Platform, Problem, Round, Solution } from '../src/solver';
import type { Curve } from './families';

/** A problem, with the curves that its connectors answer from. */
export interface Instance extends Omit<Problem, 'platforms'> {
  readonly curves: readonly Curve[];
  /** Further fields of each platform. */
  readonly platforms?: readonly Partial<Platform>[];
  /** Platforms are declared concave unless this, or `platforms`, says otherwise. */
  readonly undeclared?: boolean;
  readonly withMarginals?: boolean;
  /** How many of the platforms, from the first, a mean is taken over. Default: all. */
  readonly counted?: number;
}

export interface Result {
  readonly solution: Solution;
  /** Each platform's queries, counted at its connector. */
  readonly calls: readonly number[];
  readonly queries: number;
  readonly rounds: number;
}

export function problemOf(instance: Instance): Problem {
  const { curves, platforms, undeclared, budget, targetRoas, targetCpa } = instance;
  const { targetValue, minMarginalReturn, groups, mixing } = instance;
  return {
    platforms: curves.map(({ levels }, index) => ({
      id: `p${index}`,
      levels,
      shape: undeclared ? undefined : 'concave',
      ...platforms?.[index],
    })),
    budget,
    targetRoas,
    targetCpa,
    targetValue,
    minMarginalReturn,
    groups,
    mixing,
  };
}

interface Stage {
  /** Default: this commit's. */
  readonly solver?: typeof Solver;
  readonly onRound?: (round: Round) => void;
}

/** Plays the connectors of an instance against the solver. Throws if a level is asked twice. */
export function play(instance: Instance, options: Options = {}, stage: Stage = {}): Result {
  const problem = problemOf(instance);
  const solver = new (stage.solver ?? Solver)(problem, options);
  const indexOf = new Map(problem.platforms.map(({ id }, index) => [id, index]));
  const calls = instance.curves.map(() => 0);
  let queries = 0;
  let rounds = 0;
  for (let step = solver.step(); step !== 'done'; step = solver.step()) {
    if (step === 'working') continue;
    rounds++;
    stage.onRound?.(step);
    for (const { platformId, level } of step.queries) {
      const index = indexOf.get(platformId) ?? NaN;
      if (!solver.record({ platformId, ...answerOf(instance, index, level) })) {
        throw new Error(`level ${level} of ${platformId} was asked twice`);
      }
      calls[index]++;
      queries++;
    }
  }
  return { solution: solver.solution(), calls, queries, rounds };
}

/** The instance with a prediction on every platform, made from its optimal level. */
export function predicted(
  instance: Instance,
  guess: (optimal: number, index: number) => number,
): Instance {
  const platforms = play(instance).solution.allocations.map(({ level }, index) => ({
    ...instance.platforms?.[index],
    prediction: Math.max(0, Math.min(guess(level, index), instance.curves[index].levels)),
  }));
  return { ...instance, platforms };
}

/** The most queries that bisect takes on ladders without flat steps. */
export function bisectBound({ curves, withMarginals }: Instance): number {
  const steps = curves.reduce((sum, { levels }) => sum + Math.ceil(Math.log2(levels + 1)), 0);
  return withMarginals ? steps : 2 * steps;
}

/** What the connector of the platform at `index` answers. */
export function answerOf(instance: Instance, index: number, level: number): Measurement {
  const curve = instance.curves[index];
  const { cost, value } = curve.at(level);
  const marginalCost = instance.withMarginals ? marginalCostAt(curve, level) : undefined;
  return { level, cost, value, marginalCost };
}

function marginalCostAt(curve: Curve, level: number): number | undefined {
  const from = curve.at(level - 1);
  const to = curve.at(level);
  if (to.value <= from.value || to.cost < from.cost) return undefined;
  return (to.cost - from.cost) / (to.value - from.value);
}
