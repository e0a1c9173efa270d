/** The caller's options, as the protocol's first message. */
import { randomUUID } from 'node:crypto';
import {
  Algorithm,
  type Problem,
  Shape,
  type Start,
} from '../../../src/protocol/equibid/v1/solver';
import type { SolveOptions } from './options';
import type { Platform } from './platform';
import { predictLevel } from './prediction';

export const ALGORITHMS: Record<NonNullable<SolveOptions['algorithm']>, Algorithm> = {
  guided: Algorithm.ALGORITHM_GUIDED,
  bisect: Algorithm.ALGORITHM_BISECT,
  'median-of-medians': Algorithm.ALGORITHM_MEDIAN_OF_MEDIANS,
  'branch-out': Algorithm.ALGORITHM_BRANCH_OUT,
  exhaustive: Algorithm.ALGORITHM_EXHAUSTIVE,
};

export const SHAPES: Record<NonNullable<Platform['shape']>, Shape> = {
  concave: Shape.SHAPE_CONCAVE,
  monotone: Shape.SHAPE_MONOTONE,
};

export function toStart(options: SolveOptions): Start {
  const { sessionId = randomUUID(), algorithm = 'guided', gap = 0, maxQueries } = options;
  return {
    sessionId,
    problem: toProblem(options),
    options: { algorithm: ALGORITHMS[algorithm], gap, maxQueries },
  };
}

export function toProblem(options: SolveOptions): Problem {
  const { budget, targetRoas, targetCpa } = options;
  const earlier = new Map(options.prediction?.allocations.map((each) => [each.platformId, each]));
  const platforms = options.platforms.map((platform) => {
    const { id, bids = [], shape = 'concave', minSpend, maxSpend } = platform;
    const levels = levelsOf(platform);
    const allocation = earlier.get(id);
    const prediction =
      platform.prediction ?? (allocation && predictLevel(allocation, levels, bids));
    return { id, levels, bids: [...bids], shape: SHAPES[shape], prediction, minSpend, maxSpend };
  });
  return { platforms, budget, targetRoas, targetCpa };
}

export function levelsOf({ levels, bids }: Platform): number {
  return levels ?? bids?.length ?? 0;
}
