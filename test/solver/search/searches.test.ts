/** The searches' own results. A solution rests on the planner, which would hide their faults. */
import fc from 'fast-check';
import { answerOf, problemOf } from '../../../bench/play';
import { Measurements } from '../../../src/solver/measured/measurements';
import { questionsOf } from '../../../src/solver/proof/questions';
import { bisect } from '../../../src/solver/search/classic/bisect';
import { branchOut } from '../../../src/solver/search/classic/branch-out';
import { medianOfMedians } from '../../../src/solver/search/classic/median-of-medians';
import { measureStep } from '../../../src/solver/search/classic/step';
import { matchingMC, optCheck, roundUp } from '../../../src/solver/search/classic/subroutines';
import { optimumOf } from '../../support/oracle';
import { curveOf, declared, instances, pair, runs, strictCurve } from '../arbitraries';

function resultOf(instance, start) {
  const measurements = new Measurements(problemOf(instance).platforms);
  const search = start(questionsOf(problemOf(instance), {}, measurements)[0]);
  for (let next = search.next(); ; next = search.next()) {
    if (next.done) return next.value;
    for (const { ladder, level } of next.value) {
      measurements.record(ladder, answerOf(instance, ladder.rank, level), true);
    }
  }
}

describe('MatchingMC', () => {
  const whole = [
    { low: 0, high: 3 },
    { low: 0, high: 3 },
  ];
  const match = (curves, ranges, rank, level) =>
    resultOf({ curves, budget: 1 }, function* ({ ladders }) {
      return yield* matchingMC(ladders, ranges, yield* measureStep(ladders[rank], level));
    });

  test.each([
    [0, 1, [1, 0]],
    [1, 1, [1, 1]],
    [0, 2, [2, 1]],
    [1, 3, [3, 3]],
  ])('takes every step up to that of platform %i at level %i', (rank, level, levels) => {
    expect(match(pair, whole, rank, level)).toEqual(levels);
  });

  test('breaks a tie by platform, then by level', () => {
    const line = curveOf([1, 2], [2, 4], [3, 6]);
    expect(match([line, line], whole, 0, 2)).toEqual([2, 0]);
    expect(match([line, line], whole, 1, 1)).toEqual([3, 1]);
  });

  test('keeps to its ranges', () => {
    expect(match(pair, [{ low: 0, high: 1 }, whole[1]], 1, 3)).toEqual([1, 3]);
  });
});

test.each([
  [{ budget: 5 }, [3, 1], 'infeasible'],
  [{ targetRoas: 2 }, [3, 1], 'infeasible'],
  [{ budget: 5 }, [0, 2], 'not-a-prefix'],
  [{ budget: 5 }, [1, 1], 'not-optimal'],
  [{ budget: 5 }, [2, 1], 'almost-optimal'],
  [{ budget: 0.5 }, [0, 0], 'almost-optimal'],
  [{ budget: 100 }, [3, 3], 'almost-optimal'],
])('OptCheck with %j finds %j %s', (limits, levels, check) => {
  expect(resultOf({ curves: pair, ...limits }, (m) => optCheck(m, levels))).toBe(check);
});

test.each([
  [{ budget: 5 }, [2, 1], [2.25, 1]],
  [{ targetRoas: 2 }, [2, 1], [2.75, 1]],
  [{ budget: 6, targetCpa: 0.5 }, [2, 1], [2.5, 1]],
  [{ budget: 0.5 }, [0, 0], [0.5, 0]],
  [{ budget: 100 }, [3, 3], [3, 3]],
])('RoundUp with %j takes %j to %j', (limits, levels, rounded) => {
  expect(resultOf({ curves: pair, ...limits }, (m) => roundUp(m, levels))).toEqual(rounded);
});

test('bisect, median-of-medians and branch-out each find the optimal levels unaided', () =>
  fc.assert(
    fc.asyncProperty(instances(declared('concave', strictCurve)), async (instance) => {
      fc.pre(instance.curves.every(({ levels }) => levels <= 255));
      const optimum = await optimumOf(instance);
      const bisectAndRoundUp = function* (m) {
        return yield* roundUp(m, yield* bisect(m, true));
      };
      for (const search of [bisectAndRoundUp, medianOfMedians, branchOut]) {
        const value = resultOf(instance, search).reduce((sum, level, index) => {
          const [from, to] = [Math.floor, Math.ceil].map((f) =>
            instance.curves[index].at(f(level)),
          );
          return sum + from.value + (level % 1) * (to.value - from.value);
        }, 0);
        expect(Math.abs(value - optimum)).toBeLessThanOrEqual(1e-8 * (1 + optimum));
      }
    }),
    runs(60),
  ));
