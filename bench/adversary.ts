/**
 * Connectors that make up their landscapes as they are asked, so as to keep the most levels open.
 *
 * One platform has a single step, too large to buy whole, at a marginal cost of 1. That fixes the
 * price, so each other platform's optimal level is the peak of its surplus, value − cost. Its
 * value is its level, and its surplus may be any concave curve.
 */
import { tabulated } from './families';
import type { Curve } from './families';
import type { Instance } from './play';
import { seeded } from './random';
import type { Rng } from './random';

interface Point {
  readonly level: number;
  readonly surplus: number;
}

/** Keeps marginal costs between 0.1 and 1.9. */
const STEEPEST = 0.9;
/** How many heights an answer is chosen from. */
const CANDIDATES = 24;
/** The heights lie on a logistic scale of this half-width, so that sharp kinks are among them. */
const SPREAD = 8;
/** A level that can beat the best by less than this share of the ladder's value is not open. */
const NEGLIGIBLE = 1e-8;

export function adversary(platforms: number, levels: number, seed: number): Instance {
  const rng = seeded(seed);
  const budget = 2 * platforms * levels;
  const ballast = tabulated([0, 2 * budget].map((amount) => ({ cost: amount, value: amount })));
  return {
    curves: [...Array.from({ length: platforms }, () => evasive(levels, rng)), ballast],
    budget,
    counted: platforms,
  };
}

function evasive(levels: number, rng: Rng): Curve {
  let points: Point[] = [{ level: 0, surplus: 0 }];
  return {
    levels,
    at(level) {
      const index = points.findLastIndex((point) => point.level <= level);
      if (points[index].level < level) points = mostEvasive(points, index, level, levels, rng);
      const surplus = points.find((point) => point.level === level)?.surplus ?? NaN;
      return { cost: level - surplus, value: level };
    },
  };
}

/** The points with an answer for `level`, which comes after `points[index]`. */
function mostEvasive(
  points: Point[],
  index: number,
  level: number,
  levels: number,
  rng: Rng,
): Point[] {
  const below = points[index];
  const above = points.at(index + 1);
  const lowest = below.surplus + slopeAfter(points, index) * (level - below.level);
  const highest = Math.min(
    below.surplus + slopeAfter(points, index - 1) * (level - below.level),
    above ? above.surplus - slopeAfter(points, index + 1) * (above.level - level) : Infinity,
  );
  const choices = Array.from({ length: CANDIDATES }, () => {
    const surplus = lowest + (highest - lowest) * (1 / (1 + Math.exp(SPREAD * (2 * rng() - 1))));
    const choice = points.toSpliced(index + 1, 0, { level, surplus });
    return { choice, open: openLevels(choice, levels) };
  });
  return choices.reduce((best, next) => (next.open > best.open ? next : best)).choice;
}

/** How long the stretches are in which a concave curve could still rise above the best point. */
function openLevels(points: readonly Point[], levels: number): number {
  const best = Math.max(...points.map(({ surplus }) => surplus)) + levels * NEGLIGIBLE;
  return points.reduce((open, below, index) => {
    const above = points.at(index + 1);
    const rising = slopeAfter(points, index - 1);
    const falling = slopeAfter(points, index + 1);
    if (rising <= 0 || (above && falling >= 0)) return open;
    const from = below.level + Math.max((best - below.surplus) / rising, 1);
    const to = above ? above.level - Math.max((above.surplus - best) / falling, 1) : levels;
    return open + Math.max(to - from + 1, 0);
  }, 0);
}

/** The slope from `points[index]` to the next, or the steepest allowed beyond either end. */
function slopeAfter(points: readonly Point[], index: number): number {
  if (index < 0) return STEEPEST;
  if (index + 1 >= points.length) return -STEEPEST;
  const [from, to] = [points[index], points[index + 1]];
  return (to.surplus - from.surplus) / (to.level - from.level);
}
