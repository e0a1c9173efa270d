import { Heap } from 'heap-js';
import type { Ladder } from '../../measured/ladder';
import { indexAt } from '../../measured/points';
import { mayReach } from '../../plan/limits';
import type { Question } from '../../proof/question';
import { Sum } from '../../plan/sum';
import { predictedLevel } from '../prediction';
import { PAUSE } from '../../plan/work';
import { together } from '../search';
import type { Search } from '../search';
import { compareSteps, measureStep } from './step';
import type { Step } from './step';

/** The levels that a platform's part of the optimal prefix may still end at. */
interface Interval {
  low: number;
  high: number;
  /** A measured step in low + 1..high; absent once the platform is settled. */
  probe: Step | undefined;
}

/**
 * Finds each platform's level in the longest feasible prefix of steps, with one binary search a
 * platform. Every decision halves one interval. docs/algorithms.md has the proof.
 *
 * Invariant: each probe lies between `dearestIn` and `cheapestOut`, and `cost` and `value` are the
 * totals over the probes, with a settled platform at its level.
 */
export function* bisect({ ladders, limits }: Question, usePredictions: boolean): Search<number[]> {
  const intervals = ladders.map(({ levels }): Interval => ({
    low: 0,
    high: levels,
    probe: undefined,
  }));
  const cheapestFirst = new Heap<Step>(compareSteps);
  const dearestFirst = new Heap<Step>((a, b) => compareSteps(b, a));
  const cost = new Sum();
  const value = new Sum();
  let dearestIn: Step | undefined;
  let cheapestOut: Step | undefined;

  const count = (ladder: Ladder, level: number, sign: 1 | -1): void => {
    cost.add(sign * ladder.at(level).cost);
    value.add(sign * ladder.at(level).value);
  };

  function* placeProbe(ladder: Ladder): Search {
    const interval = intervals[ladder.rank];
    const predicted = usePredictions ? predictedLevel(ladder) : undefined;
    interval.probe = undefined;
    while (interval.low < interval.high && !interval.probe) {
      const level = knownStep(ladder, interval) ?? nextProbe(interval, predicted);
      const step = yield* measureStep(ladder, level);
      if (dearestIn && compareSteps(step, dearestIn) < 0) interval.low = step.level;
      else if (cheapestOut && compareSteps(step, cheapestOut) > 0) interval.high = step.level - 1;
      else interval.probe = step;
    }
    count(ladder, interval.probe?.level ?? interval.low, 1);
    if (interval.probe) {
      cheapestFirst.push(interval.probe);
      dearestFirst.push(interval.probe);
    }
  }

  /** A step leaves the heap that decided it at once, and the other when it comes to the top. */
  const topOf = (heap: Heap<Step>): Step | undefined => {
    let top = heap.peek();
    for (; top && intervals[top.ladder.rank].probe !== top; top = heap.peek()) heap.pop();
    return top;
  };

  yield* together(ladders.map(placeProbe));
  for (;;) {
    const first = topOf(cheapestFirst);
    const last = topOf(dearestFirst);
    if (!first || !last) return intervals.map(({ low }) => low);

    const isIn = mayReach(limits, cost.total, value.total, 1 / first.marginalCost);
    const { ladder, level } = isIn ? first : last;
    if (isIn) {
      dearestIn = first;
      intervals[ladder.rank].low = level;
    } else {
      cheapestOut = last;
      intervals[ladder.rank].high = level - 1;
    }
    count(ladder, level, -1);
    yield* placeProbe(ladder);
    yield PAUSE;
  }
}

/** A probe that costs no query: the middle one of the interval's steps that are measured already. */
function knownStep({ points }: Ladder, { low, high }: Interval): number | undefined {
  const known: number[] = [];
  for (let index = indexAt(points, low) + 1; index < points.length; index++) {
    const level = points[index].level;
    if (level > high) break;
    const hasBelow = points[index - 1].level === level - 1;
    if (hasBelow || points[index].marginalCost !== undefined) known.push(level);
  }
  return known.at(known.length >> 1);
}

/** The middle of the interval; or, nearer a prediction, twice as far out as is ruled out so far. */
function nextProbe({ low, high }: Interval, predicted: number | undefined): number {
  const middle = Math.ceil((low + high) / 2);
  if (predicted === undefined) return middle;
  if (predicted <= low) return Math.min(2 * low - predicted + 1, middle);
  if (predicted > high) return Math.max(2 * high + 1 - predicted, middle);
  return predicted;
}
