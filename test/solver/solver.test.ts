import { randomSteps, smooth } from '../../bench/families';
import { generate } from '../../bench/instances';
import { answerOf, play, problemOf } from '../../bench/play';
import { seeded } from '../../bench/random';
import { Solver } from '../../src/solver';
import { ALGORITHMS } from '../../src/solver/problem';
import { pair } from './arbitraries';
import { expectClose } from './checks';

function nextRound(solver) {
  let step = solver.step();
  while (step === 'working') step = solver.step();
  return step === 'done' ? undefined : step;
}

const answer = (instance, { platformId, level }) => ({
  platformId,
  ...answerOf(instance, Number(platformId.slice(1)), level),
});

test.each(ALGORITHMS)('%s resumed after every round asks no more than in one go', (algorithm) => {
  const instance = generate(randomSteps, 3, 100, 7);
  const rounds = [];
  let solver;
  for (let round = true; round;) {
    solver = new Solver(problemOf(instance), { algorithm });
    for (const earlier of rounds) {
      solver.restore(earlier);
      for (const query of earlier.queries)
        expect(solver.record(answer(instance, query))).toBe(true);
    }
    round = nextRound(solver);
    if (round) rounds.push(round);
  }
  const undisturbed = play(instance, { algorithm }).solution;
  expect(solver.solution()).toMatchObject({ status: 'optimal', volunteered: 0 });
  expectClose(solver.solution().value, undisturbed.value);
  expect(solver.solution().queries).toBeLessThanOrEqual(undisturbed.queries);
});

test('the first answer stands, and a round waits for its last', () => {
  const instance = { curves: pair, budget: 5 };
  const solver = new Solver(problemOf(instance));
  const [first, second] = nextRound(solver).queries;
  expect(solver.record(answer(instance, first))).toBe(true);
  expect(solver.record({ ...first, cost: 99, value: 99 })).toBe(false);
  expect(nextRound(solver).queries).toEqual([second]);
  expect(solver.landscapes[0].measurements).toEqual([answerOf(instance, 0, first.level)]);
});

test.each(ALGORITHMS)('%s asks nothing of curves that were volunteered whole', (algorithm) => {
  const instance = { curves: pair, budget: 5 };
  const solver = new Solver(problemOf(instance), { algorithm });
  for (const platformId of ['p0', 'p1']) {
    for (const level of [3, 1, 2]) solver.record(answer(instance, { platformId, level }));
  }
  expect(nextRound(solver)).toBeUndefined();
  expect(solver.solution()).toMatchObject({ status: 'optimal', value: 12, volunteered: 6 });
});

test('marginal costs that contradict the answers are ignored, with a warning', () => {
  const instance = generate(smooth, 3, 200, 1);
  const solver = new Solver(problemOf(instance));
  for (let round = nextRound(solver); round; round = nextRound(solver)) {
    for (const query of round.queries)
      solver.record({ ...answer(instance, query), marginalCost: 50 });
  }
  const { status, value, warnings } = solver.solution();
  expect(status).toBe('optimal');
  expectClose(value, play(instance).solution.value);
  expect(warnings.map(({ code }) => code)).toEqual(Array(3).fill('marginals-ignored'));
});

test('a failure leaves the best plan so far, and says which connector gave up', () => {
  const instance = { curves: pair, budget: 5 };
  const solver = new Solver(problemOf(instance));
  const [first, second] = nextRound(solver).queries;
  solver.record(answer(instance, first));
  expect(solver.solution({ ...second, message: 'quota' })).toMatchObject({
    status: 'stopped',
    value: pair[0].at(first.level).value,
    warnings: [
      { code: 'connector-failed', platformId: 'p1', message: expect.stringMatching(/quota/) },
    ],
  });
});

test('the plan only rises and the bound only falls, until they meet', () => {
  const instance = generate(smooth, 5, 1000, 3);
  const solver = new Solver(problemOf(instance));
  for (let round = nextRound(solver); round; round = nextRound(solver)) {
    for (const query of round.queries) solver.record(answer(instance, query));
  }
  const values = solver.history.map(({ value }) => value);
  const bounds = solver.history.map(({ upperBound }) => upperBound ?? Infinity);
  expect(values.length).toBeGreaterThan(3);
  const path = [...values, ...bounds.toReversed()];
  path
    .slice(1)
    .forEach((next, index) => expect(next).toBeGreaterThan(path[index] * (1 - 1e-12) - 1e-12));
  expectClose(values.at(-1), bounds.at(-1));
});

test.each(['guided', 'bisect'])('%s works on a large problem in slices', (algorithm) => {
  const platforms = Array.from({ length: 2000 }, (_, index) => ({ id: `p${index}`, levels: 1e9 }));
  const solver = new Solver({ platforms, budget: 1 }, { algorithm });
  let slices = 0;
  while (solver.step() === 'working') slices++;
  expect(slices).toBeGreaterThanOrEqual(8);
});

test.each(['guided', 'bisect'])(
  '%s proves the optimum when answers come between its slices',
  (algorithm) => {
    const instance = generate(randomSteps, 300, 40, 7);
    const solver = new Solver(problemOf(instance), { algorithm });
    const rng = seeded(1);
    let slices = 0;
    for (let step = solver.step(); step !== 'done'; step = solver.step()) {
      const queries =
        step === 'working'
          ? Array.from({ length: slices++ < 30 ? 50 : 0 }, () => ({
              platformId: `p${Math.floor(300 * rng())}`,
              level: Math.ceil(40 * rng()),
            }))
          : step.queries;
      for (const query of queries) {
        const isNew = solver.record(answer(instance, query));
        if (step !== 'working') expect(isNew).toBe(true);
      }
    }
    const { status, value, volunteered } = solver.solution();
    expect(volunteered).toBeGreaterThan(100);
    expect(status).toBe('optimal');
    expectClose(value, play(instance, { algorithm: 'exhaustive' }).solution.value);
  },
);

test('a long ladder keeps its measurements in order, however they come and whenever it is read', () => {
  const instance = generate(randomSteps, 1, 401, 7);
  const solver = new Solver(problemOf(instance));
  const levels = Array.from({ length: 400 }, (_, index) => ((index + 1) * 173) % 401);
  levels.forEach((level, index) => {
    expect(solver.record(answer(instance, { platformId: 'p0', level }))).toBe(true);
    expect(solver.record(answer(instance, { platformId: 'p0', level }))).toBe(false);
    if (index % 57 !== 0) return;
    const given = levels.slice(0, index + 1).sort((a, b) => a - b);
    expect(solver.landscapes[0].measurements).toEqual(given.map((l) => answerOf(instance, 0, l)));
  });
});
