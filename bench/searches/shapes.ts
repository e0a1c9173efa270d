/** What it costs, and what it saves, to test a concavity that nobody declared. */
import { saturating, sCurve } from '../families';
import { play, predicted, type Instance } from '../play';
import { between, seeded } from '../random';
import { number, type Section } from '../section';
import { sample, STRICT_SOURCES } from './sample';
import { tally } from './tally';

const MIXES = 200;
const LEVELS = 100;

/** Two to six Hill curves, half of them S-shaped, with no shape declared. */
export function hillMix(seed: number): Instance {
  const rng = seeded(seed);
  const curves = Array.from({ length: 2 + (seed % 5) }, () =>
    (rng() < 0.5 ? sCurve : saturating)(LEVELS, rng),
  );
  const most = curves.reduce((sum, curve) => sum + curve.at(LEVELS).cost, 0);
  return { curves, budget: most * between(rng, 0.1, 0.7), undeclared: true };
}

export const STARTS: Record<string, (instance: Instance) => Instance> = {
  'no prediction': (instance) => instance,
  'the plan for a quarter of the budget': (instance) => {
    const { allocations } = play({ ...instance, budget: (instance.budget ?? 0) / 4 }).solution;
    return { ...instance, platforms: allocations.map(({ level }) => ({ prediction: level })) };
  },
  'level 0': (instance) => predicted(instance, () => 0),
};

export function isFalselyOptimal(instance: Instance): boolean {
  const { status, value } = play(instance).solution;
  const optimum = play(instance, { algorithm: 'exhaustive' }).solution.value;
  return status === 'optimal' && value < 0.99 * optimum;
}

/** The queries a platform that leaving the shape undeclared adds. */
export function addedQueries(instances: readonly Instance[]): number {
  const undeclared = instances.map((instance) => ({ ...instance, undeclared: true }));
  return tally(undeclared).queries - tally(instances).queries;
}

export function undeclaredShapes(): Section {
  const mixes = Array.from({ length: MIXES }, (_, index) => hillMix(index + 1));
  const smooth = sample(STRICT_SOURCES.smooth);
  const rows = Object.entries(STARTS).map(([name, start]) => {
    const started = mixes.map(start);
    const believed = started.map((instance) => ({ ...instance, undeclared: false }));
    const counts = [started, believed].map((all) => number(all.filter(isFalselyOptimal).length));
    return [name, ...counts, number(addedQueries(smooth.map(start)), 2)];
  });
  return {
    title: 'Undeclared shapes',
    method:
      `Of ${MIXES} mixes of S-shaped and concave Hill curves, the plans called OPTIMAL that are over 1% short. ` +
      'Then what the test of concavity adds on smooth 10 × 1,000.',
    table: [['start', 'undeclared', 'wrongly declared concave', 'queries added'], ...rows],
  };
}
