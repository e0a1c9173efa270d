/** What the planner's questions take, in queries and in time. */
import { Solver, type Group, type Mixing, type Options, type Solution } from '../../src/solver';
import { lumpy, remembering, sCurve, smooth } from '../families';
import { generate } from '../instances';
import { answerOf, play, problemOf, type Instance } from '../play';
import { between, seeded } from '../random';
import { number, type Section } from '../section';
import { sample, STRICT_SOURCES } from './sample';
import { cell, figure, tally } from './tally';

const WHAT_IF_SHARES = [0.8, 1.2, 1.5];
const UNMIXED_SEEDS = 20;
const TIMED_RUNS = 3;

/** Makes a problem into one that asks a question, given its solution as it is. */
type Asking = (instance: Instance, solution: Solution) => Instance;

function withToday(maxChange?: number): Asking {
  return (instance, { allocations, cost }) => {
    const rng = seeded(Math.round(cost));
    const platforms = allocations.map(({ level }, index) => {
      const currentLevel = Math.min(level * between(rng, 0.6, 1.2), instance.curves[index].levels);
      return { currentLevel, maxChange };
    });
    return { ...instance, platforms };
  };
}

/** A ceiling on four platforms, a floor on one of those, and a floor on three others. */
const withGroups: Asking = (instance, { allocations }) => {
  const group = (id: string, from: number, to: number, limit: string, share: number): Group => {
    const members = allocations.slice(from, to);
    const spend = share * members.reduce((sum, { cost }) => sum + cost, 0);
    return { id, platformIds: members.map(({ platformId }) => platformId), [limit]: spend };
  };
  const groups = [
    group('a', 0, 4, 'maxSpend', 0.8),
    group('b', 0, 1, 'minSpend', 0.8),
    group('c', 4, 7, 'minSpend', 1.15),
  ];
  return { ...instance, groups, targetRoas: undefined };
};

export const ASKINGS: Record<string, Asking> = {
  "the lift over today's levels": withToday(),
  'the same, within 30% of today': withToday(0.3),
  'a target value': ({ curves }, { value }) => ({ curves, targetValue: value }),
  'a minimum marginal return': ({ curves }, { allocations }) => ({
    curves,
    minMarginalReturn: 1.1 * Math.max(...allocations.map((a) => a.marginalReturn ?? 0)),
  }),
  'three groups, one nested': withGroups,
};

/** The queries a platform that each what-if budget adds. */
export function queriesPerWhatIf(instances: readonly Instance[]): number {
  const added = instances.map(({ curves, budget = 0 }) => {
    const whatIfBudgets = WHAT_IF_SHARES.map((share) => share * budget);
    const [without, withAll] = [{}, { whatIfBudgets }].map((o) => tally([{ curves, budget }], o));
    return (withAll.queries - without.queries) / whatIfBudgets.length;
  });
  return added.reduce((sum, queries) => sum + queries, 0) / instances.length;
}

export function questions(): Section {
  const instances = sample(STRICT_SOURCES.smooth);
  const solutions = instances.map((instance) => play(instance).solution);
  const asked = Object.entries(ASKINGS).map(([name, ask]) => [
    name,
    cell(tally(instances.map((instance, index) => ask(instance, solutions[index])))),
  ]);
  const limited = (mixing: Mixing, options: Options = {}): string =>
    cell(
      tally(
        instances.slice(0, UNMIXED_SEEDS).map((i) => ({ ...i, mixing })),
        options,
      ),
    );
  return {
    title: "The planner's questions",
    method:
      'guided, on smooth 10 × 1,000. Today lies between two levels, at 60% to 120% of the best one. ' +
      `The what-ifs are ${WHAT_IF_SHARES.join(', ')} times the budget. Limited mixing is over ${UNMIXED_SEEDS} seeds.`,
    table: [
      ['question', 'queries'],
      ...asked,
      ['each what-if adds', figure(queriesPerWhatIf(instances))],
      ['mixing neighbours', limited('neighbours')],
      ['no mixing, gap 0.01%', limited('none', { gap: 1e-4 })],
    ],
  };
}

/** The least CPU time of some runs, from the first answer to the solution. */
function timed(instance: Instance, options: Options): { ms: number; solution: Solution } {
  const problem = problemOf(instance);
  const answers = problem.platforms.flatMap(({ id, levels }, index) =>
    Array.from({ length: levels }, (_, below) => {
      return { platformId: id, ...answerOf(instance, index, below + 1) };
    }),
  );
  const runs = Array.from({ length: TIMED_RUNS }, () => {
    const start = process.cpuUsage();
    const solver = new Solver(problem, options);
    for (const answer of answers) solver.record(answer);
    while (solver.step() !== 'done');
    const solution = solver.solution();
    const { user, system } = process.cpuUsage(start);
    return { ms: (user + system) / 1000, solution };
  });
  return runs.reduce((best, run) => (run.ms < best.ms ? run : best));
}

export function unmixedCpu(): Section {
  const families = { smooth, 'S-curves': sCurve, lumpy };
  const rows = Object.entries(families).map(([name, family]) => {
    const drawn = generate(family, 1000, 100, 1);
    const instance = { ...drawn, curves: drawn.curves.map(remembering) };
    const mixed = timed(instance, {});
    const cells = [1e-4, 0].map((gap) => {
      const { ms, solution } = timed({ ...instance, mixing: 'none' }, { gap });
      const proved = (solution.upperBound ?? Infinity) / solution.value - 1;
      return `${number(ms / mixed.ms, 1)} times, within ${proved.toExponential(0)}`;
    });
    return [name, `${number(mixed.ms)} ms`, ...cells];
  });
  return {
    title: 'Without mixing',
    method: `CPU time on 1,000 platforms × 100 known levels, the least of ${TIMED_RUNS} runs, and the gap that is proved.`,
    table: [['landscapes', 'mixed plan', 'gap 0.01%', 'gap 0, to the limit on work'], ...rows],
  };
}
