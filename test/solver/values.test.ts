import fc from 'fast-check';
import { answerOf, play, problemOf } from '../../bench/play';
import { Solver } from '../../src/solver';
import { Measurements } from '../../src/solver/measured/measurements';
import { questionsOf } from '../../src/solver/proof/questions';
import { searchFor } from '../../src/solver/search/algorithms';
import { concaveCurve, declared, instances, monotoneCurve, runs } from './arbitraries';

const anyInstance = instances(
  fc.oneof(declared('concave', concaveCurve), declared('monotone', monotoneCurve)),
  { spendBounds: true },
);

/** Holds values, each beside a deep copy of it as it was. */
function holder() {
  const held = [];
  return {
    hold: (value) => held.push([value, structuredClone(value)]),
    expectUnchanged() {
      expect(held.length).toBeGreaterThan(0);
      for (const [value, copy] of held) expect(structuredClone(value)).toEqual(copy);
    },
  };
}

test("a plan, its envelopes and a platform's points outlast further answers and other solvers", () =>
  fc.assert(
    fc.property(anyInstance, anyInstance, (instance, other) => {
      const problem = problemOf(instance);
      const measurements = new Measurements(problem.platforms);
      const questions = questionsOf(problem, {}, measurements);
      const { hold, expectUnchanged } = holder();
      const holdAll = () => {
        const { plan, bound, surveys } = questions[0].assessment;
        hold({ plan, bound, points: measurements.ladders.map(({ points }) => points) });
        hold(surveys.map(({ ladder, ...survey }) => ({ ...survey, rank: ladder.rank })));
      };
      holdAll();
      for (const asks of searchFor('guided', questions)) {
        for (const { ladder, level } of asks) {
          if (!ladder.has(level))
            measurements.record(ladder, answerOf(instance, ladder.rank, level), true);
        }
        if (asks.length > 0) holdAll();
      }
      play(other);
      expectUnchanged();
    }),
    runs(40),
  ));

test('so does all that a solver hands out', () =>
  fc.assert(
    fc.property(anyInstance, (instance) => {
      const solver = new Solver(problemOf(instance));
      const { hold, expectUnchanged } = holder();
      for (let step = solver.step(); ; step = solver.step()) {
        if (step === 'working') continue;
        hold([step, solver.solution(), solver.landscapes, solver.history, solver.pending]);
        if (step === 'done') return expectUnchanged();
        for (const { platformId, level } of step.queries) {
          solver.record({ platformId, ...answerOf(instance, Number(platformId.slice(1)), level) });
        }
      }
    }),
    runs(40),
  ));
