/**
 * Optima by linear and integer programming. This shares no code with the solver: each platform takes
 * shares of its levels. Give it amounts near 1, as its tolerances are absolute.
 */
import loadHighs from 'highs';
import type { Instance } from '../../bench/play';

const highs = loadHighs();

const sum = (among, weight) =>
  among.map((c) => `${weight(c) < 0 ? '-' : '+'} ${Math.abs(weight(c))} ${c.name}`).join('\n');

function bounded(columns, { minSpend, maxSpend }: { minSpend?: number; maxSpend?: number }) {
  const cost = sum(columns, (c) => c.cost);
  return [
    ...(minSpend === undefined ? [] : [`${cost} >= ${minSpend}`]),
    ...(maxSpend === undefined ? [] : [`${cost} <= ${maxSpend}`]),
  ];
}

/** What a level, whole or not, costs and yields. */
export function outcomeAt(curve, level: number) {
  const [from, to] = [Math.floor(level), Math.ceil(level)].map(curve.at) as { cost; value }[];
  const between = (key) => from[key] + (level % 1) * (to[key] - from[key]);
  return { cost: between('cost'), value: between('value') };
}

/** What the goal makes of a cost and a value: the more, the better. */
export function objectiveOf({ targetValue, minMarginalReturn = 0 }: Instance, { cost, value }) {
  return targetValue === undefined ? value - minMarginalReturn * cost : -cost;
}

/** An instance's best objective, which without a goal is its value, or 'infeasible'. */
export async function optimumOf(instance: Instance): Promise<number | 'infeasible'> {
  const { curves, platforms, budget, targetRoas, targetCpa, targetValue, groups, mixing } =
    instance;
  const columns = curves.map((curve, platform) =>
    Array.from({ length: curve.levels + 1 }, (_, level) => ({
      name: `x${platform}_${level}`,
      ...curve.at(level),
    })),
  );
  const all = columns.flat();
  const binaries = mixing === 'none' ? all.map(({ name }) => name) : [];

  const rows = columns.map((own) => `${sum(own, () => 1)} = 1`);
  columns.forEach((own, platform) => {
    const { currentLevel, maxChange, ...bounds } = platforms?.[platform] ?? {};
    rows.push(...bounded(own, bounds));
    if (maxChange !== undefined) {
      const { cost } = outcomeAt(curves[platform], currentLevel);
      rows.push(
        ...bounded(own, { minSpend: cost * (1 - maxChange), maxSpend: cost * (1 + maxChange) }),
      );
    }
    if (mixing !== 'neighbours' || own.length < 2) return;
    // One pair of adjacent levels is chosen, and only those may have a share.
    const pairs = own.slice(1).map(({ name }) => `up_to_${name}`);
    binaries.push(...pairs);
    rows.push(`${pairs.join(' + ')} = 1`);
    own.forEach(({ name }, level) => {
      rows.push(`${[name, ...pairs.slice(Math.max(level - 1, 0), level + 1)].join(' - ')} <= 0`);
    });
  });
  for (const { platformIds, ...bounds } of groups ?? []) {
    rows.push(
      ...bounded(
        platformIds.flatMap((id) => columns[Number(id.slice(1))]),
        bounds,
      ),
    );
  }
  rows.push(...bounded(all, { maxSpend: budget }));
  if (targetRoas !== undefined) rows.push(`${sum(all, (c) => c.value - targetRoas * c.cost)} >= 0`);
  if (targetCpa !== undefined) rows.push(`${sum(all, (c) => targetCpa * c.value - c.cost)} >= 0`);
  if (targetValue !== undefined) rows.push(`${sum(all, (c) => c.value)} >= ${targetValue}`);

  const objective = sum(all, (c) => objectiveOf(instance, c));
  const integers = binaries.length > 0 ? ['Binary', ...binaries] : [];
  const model = ['Maximize', objective, 'Subject To', ...rows, ...integers, 'End'].join('\n');
  const result = (await highs).solve(model, {
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
    mip_feasibility_tolerance: 1e-9,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
  });
  if (result.Status === 'Infeasible') return 'infeasible';
  if (result.Status !== 'Optimal') throw new Error(`the oracle ended with ${result.Status}`);
  return result.ObjectiveValue;
}
