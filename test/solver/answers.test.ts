/** Answers as they really come: missing, mistyped, or slightly off. */
import fc from 'fast-check';
import { smooth, tabulated } from '../../bench/families';
import { generate } from '../../bench/instances';
import { answerOf, problemOf } from '../../bench/play';
import { seeded } from '../../bench/random';
import { Solver } from '../../src/solver';
import { ALGORITHMS } from '../../src/solver/problem';
import { optimumOf } from '../support/oracle';
import { concaveCurve, declared, instances, monotoneCurve, pair, runs } from './arbitraries';
import { expectHonest, expectSound } from './checks';

const concave = instances(declared('concave', concaveCurve));
const anyShape = instances(
  fc.oneof(declared('concave', concaveCurve), declared('monotone', monotoneCurve)),
  { spendBounds: true },
);
const cases = [
  ['every search on concave platforms', concave, ALGORITHMS],
  ['guided and exhaustive on any shape, with spend bounds', anyShape, ['guided', 'exhaustive']],
] as const;

const indexOf = ({ platformId }) => Number(platformId.slice(1));
const truth = (instance) => (query) => answerOf(instance, indexOf(query), query.level);

/** Answers until the solver is done, and gives the rounds. No level may be asked twice. */
function finish(solver, reply, isEnough = () => false) {
  const rounds = [];
  for (let step = solver.step(); step !== 'done'; step = solver.step()) {
    if (step === 'working') continue;
    rounds.push(step);
    for (const query of step.queries) {
      expect(solver.record({ ...query, ...reply(query) })).toBe(true);
    }
    if (isEnough()) break;
  }
  return rounds;
}

async function expectOptimum(solution, instance) {
  const optimum = await optimumOf(instance);
  expect(solution.status).toBe(optimum === 'infeasible' ? 'infeasible' : 'optimal');
  expectHonest(solution, optimum !== 'infeasible' && optimum < 1e-10 ? 0 : optimum);
}

describe('a level that is unavailable', () => {
  test.each(cases)('leaves the optimum of the rest to %s', (_, arbitrary, algorithms) =>
    fc.assert(
      fc.asyncProperty(
        arbitrary,
        fc.nat(),
        fc.constantFrom(0.1, 0.5, 0.95),
        async (instance, seed, share) => {
          const rng = seeded(seed);
          const kept = instance.curves.map(({ levels }) =>
            Array.from({ length: levels + 1 }, (_, level) => level).filter(
              (level) => level === 0 || rng() > share,
            ),
          );
          const curves = instance.curves.map(({ at }, index) => tabulated(kept[index].map(at)));
          for (const algorithm of algorithms) {
            const solver = new Solver(problemOf(instance), { algorithm });
            finish(solver, (query) =>
              kept[indexOf(query)].includes(query.level)
                ? truth(instance)(query)
                : { unavailable: true },
            );
            const solution = solver.solution();
            await expectOptimum(solution, { ...instance, curves });
            expectSound(instance, solution);
            for (const { mix, ...allocation } of solution.allocations) {
              for (const { level } of mix) expect(kept[indexOf(allocation)]).toContain(level);
            }
          }
        },
      ),
      runs(80),
    ),
  );

  test('is listed, and keeps the labels of the others', () => {
    const solver = new Solver({ platforms: [{ id: 'p0', levels: 3, bids: [5, 6, 7] }], budget: 5 });
    finish(solver, (query) =>
      query.level === 2 ? { unavailable: true } : pair[0].at(query.level),
    );
    expect(solver.landscapes[0].unavailableLevels).toEqual([2]);
    expect(solver.solution().allocations[0].mix).toMatchObject([
      { level: 1, bid: 5 },
      { level: 3, bid: 7 },
    ]);
  });

  test('in a long stretch far from the plan is not asked level by level', () => {
    const base = generate(smooth, 3, 1000, 1);
    const instance = { ...base, budget: base.budget / 20 };
    const solver = new Solver(problemOf(instance));
    finish(solver, (query) => (query.level > 450 ? { unavailable: true } : truth(instance)(query)));
    expect(solver.solution().status).toBe('optimal');
    expect(solver.solution().queries).toBeLessThan(3 * 20);
  });

  test('has no figures', () => {
    const answer = { platformId: 'p0', level: 1, unavailable: true, cost: 1 } as const;
    expect(() => new Solver(problemOf({ curves: pair, budget: 1 })).record(answer)).toThrow(
      'answer.cost must be left out with answer.unavailable',
    );
  });
});

describe('a correction', () => {
  test.each(cases)('gives the optimum of the right answers to %s', (_, arbitrary, algorithms) =>
    fc.assert(
      fc.asyncProperty(arbitrary, fc.nat(), fc.nat(4), async (instance, seed, roundsBefore) => {
        for (const algorithm of algorithms) {
          const rng = seeded(seed);
          const solver = new Solver(problemOf(instance), { algorithm });
          const wrong = [];
          let rounds = 0;
          const mistyped = (query) => {
            const right = truth(instance)(query);
            if (rng() > 0.3) return right;
            wrong.push({ ...query, ...right, correction: true });
            return rng() < 0.3 ? { unavailable: true } : { ...right, value: 10 * right.value + 1 };
          };
          finish(solver, mistyped, () => ++rounds === roundsBefore);
          for (const answer of wrong) expect(solver.record(answer)).toBe(true);
          finish(solver, truth(instance));
          await expectOptimum(solver.solution(), instance);
          expect(solver.solution().warnings.filter(({ platformId }) => platformId)).toEqual([]);
        }
      }),
      runs(60),
    ),
  );

  test('is named when a different answer comes without it, and ends that warning', () => {
    const solver = new Solver(problemOf({ curves: pair, budget: 5 }));
    const typo = { platformId: 'p0', level: 1, cost: 1, value: 40 };
    expect([solver.record(typo), solver.record(typo), solver.refusals]).toEqual([true, false, []]);
    expect(solver.record({ ...typo, value: 4 })).toBe(false);
    const refusal = {
      code: 'answer-refused',
      levels: [1],
      message: expect.stringContaining('correction'),
    };
    const rounds = finish(solver, truth({ curves: pair }));
    expect(rounds.flatMap(({ warnings = [] }) => warnings)).toMatchObject([refusal]);
    expect(solver.solution().warnings).toMatchObject([
      refusal,
      { code: 'not-monotone' },
      { code: 'noisy-answers' },
    ]);

    const right = { ...typo, value: 4, correction: true };
    expect([solver.record(right), solver.record(right)]).toEqual([true, false]);
    finish(solver, truth({ curves: pair }));
    expect(solver.solution()).toMatchObject({ status: 'optimal', value: 12, warnings: [] });
  });
});

test("an answer's bid must be its level's label, or the level where there are none", () => {
  const platforms = [
    { id: 'a', levels: 2, bids: [0.1, 0.2] },
    { id: 'b', levels: 2 },
  ];
  const solver = new Solver({ platforms, budget: 1 });
  const record = (platformId, bid) =>
    solver.record({ platformId, level: 2, cost: 1, value: 1, bid });
  expect(() => record('a', 0.1)).toThrow(/answer.bid must be the level's label, 0.2, but is 0.1/);
  expect(() => record('b', 1)).toThrow(/answer.bid must be the level's label, 2, but is 1/);
  expect([record('a', Math.fround(0.2)), record('b', 2)]).toEqual([true, true]);
});

describe('noise', () => {
  function solved(seed, noise, options = {}) {
    const instance = generate(smooth, 10, 1000, seed);
    const solver = new Solver(problemOf(instance), options);
    const rounds = finish(solver, (query) => {
      const { cost, value } = truth(instance)(query);
      const draw = seeded(query.level * 10 + indexOf(query))();
      return { cost, value: value * (1 + noise * (2 * draw - 1)) };
    });
    return { rounds, solution: solver.solution() };
  }

  test.each([1, 2, 3])(
    'that is slight is told early and once, with a gap that ends the search',
    (seed) => {
      const { rounds, solution } = solved(seed, 0.001);
      const told = rounds.filter(({ warnings }) => warnings);
      expect(told).toHaveLength(1);
      expect(told[0].progress.queries).toBeLessThan(10 * 8);
      const [{ code, size, suggestedGap }] = told[0].warnings;
      expect(code).toBe('noisy-answers');
      expect(size).toBeLessThanOrEqual(0.002);
      expect(solved(seed, 0.001, { gap: suggestedGap }).solution.queries).toBeLessThan(
        solution.queries / 3,
      );
    },
  );

  test('that is large points to Steer', () => {
    const warning = solved(1, 0.3).solution.warnings.find(({ code }) => code === 'noisy-answers');
    expect(warning.message).toContain('use Steer');
    expect(warning.suggestedGap).toBeUndefined();
  });

  test('is not claimed of exact answers', () => {
    expect(solved(1, 0).solution.warnings).toEqual([]);
  });
});
