/** What follows from knowing each platform's whole curve, as files do. */
import type { Answer, BidLandscape, SolveOptions } from '../../../clients/typescript';
import { levelsOf } from '../../../clients/typescript/solve/start';
import type { BudgetPoint } from '../../report/plan/page/data';
import { type Mixing, type Solution, Solver } from '../../solver';

/** The client's options, with mixing in the solver's words. */
export type Question = SolveOptions & { readonly mixing?: Mixing };

const ORIGIN = { cost: 0, value: 0 };

/** The line of value against budget: its points, and how much finer than a pixel it is proved. */
const FRONTIER = { steps: 24, gap: 0.001, reach: 1.5 };

/**
 * A curve read at a cost, between its two rows. Of levels with that very cost it takes the highest,
 * which has the most value. A cost beyond the curve reads its last row.
 */
export function readAtCost(
  { points }: BidLandscape,
  cost: number,
): { level: number; value: number } {
  const level = points.findLastIndex((point) => point.cost <= cost) + 1;
  const [below, above] = [points[level - 1] ?? ORIGIN, points.at(level)];
  if (!above) return { level, value: below.value };
  const share = (cost - below.cost) / (above.cost - below.cost);
  return { level: level + share, value: below.value + share * (above.value - below.value) };
}

export function answersOf(
  { id, points }: BidLandscape,
  isWanted: (level: number) => boolean = () => true,
): Answer[] {
  const answers: Answer[] = [];
  points.forEach(({ cost, value }, at) => {
    if (isWanted(at + 1)) answers.push({ platformId: id, level: at + 1, cost, value });
  });
  return answers;
}

/** Solves a question on the side, in this process and from these answers alone. */
export function solveKnown(question: Question, answers: readonly Answer[]): Solution {
  const { budget, targetRoas, targetCpa, targetValue, minMarginalReturn } = question;
  const { groups, mixing, gap, whatIfBudgets } = question;
  const platforms = question.platforms.map((each) => ({ ...each, levels: levelsOf(each) }));
  const solver = new Solver(
    { platforms, groups, mixing, budget, targetRoas, targetCpa, targetValue, minMarginalReturn },
    { gap, whatIfBudgets },
  );
  for (const answer of answers) solver.record(answer);
  while (solver.step() === 'working');
  return solver.solution();
}

/** The most value for budgets from nothing to well beyond the largest of `marked`. */
export function frontierOf(
  question: Question,
  curves: readonly BidLandscape[],
  marked: readonly number[],
): BudgetPoint[] {
  const { steps, gap, reach } = FRONTIER;
  const budget = reach * Math.max(...marked);
  if (budget === 0) return [];
  const even = Array.from({ length: steps + 1 }, (_, step) => (budget * step) / steps);
  const whatIfBudgets = [...new Set([...even, ...marked.slice(0, steps)])].sort((a, b) => a - b);
  const { whatIfs = [] } = solveKnown(
    { ...question, targetValue: undefined, budget, whatIfBudgets, gap },
    curves.flatMap((curve) => answersOf(curve)),
  );
  return whatIfs
    .filter(({ status }) => status === 'optimal' || status === 'within-gap')
    .map((whatIf) => [whatIf.budget, whatIf.value]);
}
