/** What predictions save, and what wrong ones cost. */
import type { Curve } from '../families';
import { play, predicted, type Instance } from '../play';
import { between, seeded } from '../random';
import { number, type Section } from '../section';
import { mean } from '../statistics';
import { sample, STRICT_SOURCES } from './sample';
import { mapValues, sweep } from './sweep';
import { cell, figure, tally } from './tally';

const NEAR = 8;
const DRIFT = 0.03;
const CUT = 0.15;

function offBy(instances: readonly Instance[], error: number): Instance[] {
  const rng = seeded(error);
  return instances.map((instance) =>
    predicted(instance, (level) => level + between(rng, -error, error)),
  );
}

export function byPredictionError(): Section {
  const samples = mapValues(STRICT_SOURCES, (source) => sample(source));
  const guided = Object.entries(samples).map(
    ([name, instances]) =>
      [`guided, ${name}`, (error: number) => tally(offBy(instances, error))] as const,
  );
  return sweep({
    title: 'Against the error of a prediction',
    method:
      '10 × 1,000, exact. Each prediction is the optimal level plus an error drawn evenly from ± the given range.',
    axis: 'error (levels)',
    chart: { name: 'predictions', scale: 'log' },
    steps: [0, 2, NEAR, 32, 128, 512],
    label: number,
    measured: {
      ...Object.fromEntries(guided),
      'bisect, smooth': (error) => tally(offBy(samples.smooth, error), { algorithm: 'bisect' }),
      'branch-out, smooth': (error) =>
        tally(offBy(samples.smooth, error), { algorithm: 'branch-out' }),
    },
  });
}

export function predictionCases(): Section {
  const rows = Object.entries(STRICT_SOURCES).map(([name, source]) => {
    const instances = sample(source);
    const rng = seeded(1);
    const useless = tally(instances.map((i) => predicted(i, () => 1000 * rng())));
    const { results } = tally(
      instances.map((instance) =>
        predicted(instance, (level, index) =>
          index === 0 ? (level + 500) % 1000 : level + between(rng, -NEAR, NEAR),
        ),
      ),
    );
    return [
      name,
      cell(tally(instances.map(dayAfter))),
      cell(tally(instances.map(afterCut))),
      figure(mean(results.map(({ calls }) => calls[0]))),
      figure(mean(results.flatMap(({ calls }) => calls.slice(1)))),
      cell(useless),
    ];
  });
  return {
    title: 'Stale, far and useless predictions',
    method:
      `guided, on 10 × 1,000, exact. _Yesterday's_ is the solution before costs and values drifted by up to ±${100 * DRIFT}%, ` +
      `and _budget cut_ before the budget fell by ${100 * CUT}%. ` +
      `_One far off_ is wrong by 500 levels, and the others by up to ${NEAR}. ` +
      '_Useless_ is a random level.',
    table: [
      ['landscapes', "yesterday's", 'budget cut', 'one far off: it', 'the others', 'useless'],
      ...rows,
    ],
  };
}

function dayAfter(yesterday: Instance, seed: number): Instance {
  const rng = seeded(seed);
  const factor = (): number => between(rng, 1 - DRIFT, 1 + DRIFT);
  return {
    ...yesterday,
    curves: yesterday.curves.map((curve) => scaled(curve, factor(), factor())),
    platforms: play(yesterday).solution.allocations.map(({ level }) => ({ prediction: level })),
  };
}

function afterCut(before: Instance): Instance {
  return {
    ...predicted(before, (level) => level),
    budget: (before.budget ?? Infinity) * (1 - CUT),
  };
}

function scaled(curve: Curve, costFactor: number, valueFactor: number): Curve {
  return {
    levels: curve.levels,
    at(level) {
      const { cost, value } = curve.at(level);
      return { cost: cost * costFactor, value: value * valueFactor };
    },
  };
}
