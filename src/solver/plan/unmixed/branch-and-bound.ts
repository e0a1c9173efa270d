/**
 * The best plan where platforms may not mix freely: a multiple-choice knapsack. The planner bounds
 * each branch, and a platform whose mix is not on its chain has its range of vertices split in two.
 */
import { Heap } from 'heap-js';
import { isWithin, PROOF_TOLERANCE, reachesValue, scoreOf } from '../goal';
import { exceeds, meetsTarget, type Limits, type Outcome } from '../limits';
import { makePlan } from '../planner';
import { sumOf } from '../sum';
import { mapWithPauses, PAUSE, type Work } from '../work';
import type { Chain } from './chain';
import { isMix, Range, type Position } from './range';

/** A position on each chain, which together keep every limit. */
export interface Choice<Source> extends Outcome {
  readonly positions: readonly Position<Source>[];
}

export interface Explored<Source> {
  /** The best that was found of known outcomes. */
  readonly best: Choice<Source> | undefined;
  /** No choice scores more; −Infinity if there is none. */
  readonly bound: number;
  /** Choices with optimistic outcomes that beat `best` by more than the gap. */
  readonly optimistic: readonly Choice<Source>[];
}

export interface Effort<Source> {
  readonly gap: number;
  /** In units of one platform in one plan. */
  readonly work: number;
  /** One to beat. */
  readonly start?: Choice<Source>;
}

/** A branch: its parent's ranges, with one of them narrowed. */
interface Branch<Source> {
  readonly parent: Branch<Source> | undefined;
  readonly narrowed: { readonly rank: number; readonly range: Range<Source> } | undefined;
  readonly score: number;
  /** The platform to split next, and its cost in this branch's plan. */
  readonly split: { readonly rank: number; readonly cost: number };
}

/** What a plan costs beyond its platforms, in units of work. */
const WORK_PER_PLAN = 10;
/** About a millisecond. */
const WORK_PER_SLICE = 1_000;
/** Once there is an optimistic choice to look into, more work than this is better spent after that. */
const WORK_WHILE_OPTIMISTIC = 20_000;

export function* explore<Source>(
  chains: readonly Chain<Source>[],
  limits: Limits,
  effort: Effort<Source>,
): Work<Explored<Source>> {
  if (chains.some(({ vertices }) => vertices.length === 0)) {
    return { best: undefined, bound: -Infinity, optimistic: [] };
  }
  const tree = new Tree(yield* mapWithPauses(chains, (chain) => Range.of(chain)), limits, effort);
  // It follows the better child down to a choice, and then takes up the best branch that is left.
  const waiting = new Heap<Branch<Source>>((a, b) => b.score - a.score);
  let pauseAt = WORK_PER_SLICE;
  let branch = tree.root();
  for (; branch && tree.mayGoOn; branch ??= waiting.pop()) {
    const children: Branch<Source>[] = tree.isCutOff(branch.score) ? [] : tree.childrenOf(branch);
    [branch] = children.sort((a, b) => b.score - a.score);
    if (children.length > 1) waiting.push(children[1]);
    if (tree.work < pauseAt) continue;
    pauseAt = tree.work + WORK_PER_SLICE;
    yield PAUSE;
  }
  return tree.result(Math.max(branch?.score ?? -Infinity, waiting.peek()?.score ?? -Infinity));
}

/** Invariant: every choice is in a branch that was handed out, or scores at most `closedBound`. */
class Tree<Source> {
  work = 0;
  private best: Choice<Source> | undefined;
  private closedBound = -Infinity;
  private optimistic: Choice<Source>[] = [];

  constructor(
    private readonly whole: readonly Range<Source>[],
    private readonly limits: Limits,
    private readonly effort: Effort<Source>,
  ) {
    this.best = effort.start;
  }

  get mayGoOn(): boolean {
    return this.work < (this.optimistic.length > 0 ? WORK_WHILE_OPTIMISTIC : this.effort.work);
  }

  root(): Branch<Source> | undefined {
    return this.branchOf(this.whole, undefined, undefined);
  }

  childrenOf(parent: Branch<Source>): Branch<Source>[] {
    const ranges = [...this.whole];
    for (let at: Branch<Source> | undefined = parent; at?.narrowed; at = at.parent) {
      const { rank, range } = at.narrowed;
      if (ranges[rank] === this.whole[rank]) ranges[rank] = range;
    }
    const { rank, cost } = parent.split;
    return ranges[rank]
      .split(cost)
      .map((range) => this.branchOf(ranges.with(rank, range), parent, { rank, range }))
      .filter((child) => child !== undefined);
  }

  /** Closes a branch of this score if it cannot beat the best by more than the gap. */
  isCutOff(score: number): boolean {
    if (this.beatsBest(score)) return false;
    this.closedBound = Math.max(this.closedBound, score);
    return true;
  }

  /** `openBound` is the best score of the branches that were not taken up. */
  result(openBound: number): Explored<Source> {
    const { best, limits, optimistic } = this;
    const bound = Math.max(openBound, this.closedBound, best ? scoreOf(limits, best) : -Infinity);
    return { best, bound, optimistic };
  }

  /** Nothing if the ranges hold no plan, or if their best plan is on the chains. */
  private branchOf(
    ranges: readonly Range<Source>[],
    parent: Branch<Source>['parent'],
    narrowed: Branch<Source>['narrowed'],
  ): Branch<Source> | undefined {
    const { limits } = this;
    this.work += ranges.length + WORK_PER_PLAN;
    const plan = makePlan(
      ranges.map(({ envelope }) => envelope),
      limits,
    );
    if (!plan || plan.shortfall > 0 || !reachesValue(limits, plan)) return undefined;
    const score = scoreOf(limits, plan);
    if (exceeds(plan.cost, limits.budget) || this.isCutOff(score)) return undefined;

    const found = ranges.map((range, rank) => range.locate(plan.spends[rank]));
    const widths = found.map((at) => (isMix(at) ? at.dearer.cost - at.cheaper.cost : 0));
    const rank = widths.reduce((most, width, rank) => (width > widths[most] ? rank : most), 0);
    const rounded = (side: 'cheaper' | 'dearer'): Position<Source>[] =>
      found.map((at) => (isMix(at) ? at[side] : at));
    if (widths[rank] === 0) {
      this.closedBound = Math.max(this.closedBound, score);
      this.consider({ positions: rounded('cheaper'), cost: plan.cost, value: plan.value });
      return undefined;
    }
    this.tryRounded(rounded(limits.targetValue === undefined ? 'cheaper' : 'dearer'));
    return { parent, narrowed, score, split: { rank, cost: plan.spends[rank] } };
  }

  private tryRounded(positions: readonly Position<Source>[]): void {
    if (!positions.every(({ isKnown }) => isKnown)) return;
    const { limits } = this;
    const cost = sumOf(positions, (position) => position.cost);
    const choice = { positions, cost, value: sumOf(positions, ({ value }) => value) };
    if (exceeds(cost, limits.budget) || !meetsTarget(limits, cost, choice.value)) return;
    const keepsGroups = (limits.groups ?? []).every(({ ranks, minSpend, maxSpend }) => {
      const spend = sumOf(ranks, (rank) => positions[rank].cost);
      return !exceeds(spend, maxSpend) && !exceeds(minSpend, spend);
    });
    if (keepsGroups && reachesValue(limits, choice)) this.consider(choice);
  }

  private consider(choice: Choice<Source>): void {
    const { best, limits } = this;
    if (!choice.positions.every(({ isKnown }) => isKnown)) return void this.optimistic.push(choice);
    if (best && scoreOf(limits, choice) <= scoreOf(limits, best)) return;
    this.best = choice;
    this.optimistic = this.optimistic.filter((other) => this.beatsBest(scoreOf(limits, other)));
  }

  private beatsBest(score: number): boolean {
    const share = Math.max(this.effort.gap, PROOF_TOLERANCE);
    return !this.best || !isWithin(this.limits, this.best, score, share);
  }
}
