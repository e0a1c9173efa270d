import { answerTo } from '../../bench/daemon/answers';
import { randomSteps } from '../../bench/families';
import { generate } from '../../bench/instances';
import { play, problemOf } from '../../bench/play';
import type { Problem, Query } from '../../src/solver';

/** A generated problem that takes several rounds, its connector, and its undisturbed optimum. */
export function sample(seed = 1) {
  // Every level meets this target, so any answer gives the plan some value.
  const instance = { ...generate(randomSteps, 4, 500, seed), targetRoas: 0.1, undeclared: true };
  const answer = (query: Query) => answerTo(instance, query);
  return {
    instance,
    /** Without the fields that are not set, so that it can be matched against a reply. */
    problem: JSON.parse(JSON.stringify(problemOf(instance))) as Problem,
    answer,
    /** The fields of an `Answers` message. */
    answers: (queries: readonly Query[]) => ({ answers: queries.map(answer) }),
    /** Matches a solution that has proved the optimum. */
    optimal: { status: 'STATUS_OPTIMAL', value: expect.closeTo(play(instance).solution.value, 7) },
  };
}
