import loadHighs from 'highs';
import type { Instance } from '../../bench/play';

const highs = loadHighs();

/**
 * An instance's optimal value by linear programming, or 'infeasible'. It shares no code with the
 * solver: each platform takes any mix of its levels. Give it amounts near 1, as its tolerances are absolute.
 */
export async function optimumOf(instance: Instance): Promise<number | 'infeasible'> {
  const { curves, platforms, budget, targetRoas, targetCpa } = instance;
  const columns = curves.map((curve, platform) =>
    Array.from({ length: curve.levels + 1 }, (_, level) => ({
      name: `x${platform}_${level}`,
      ...curve.at(level),
    })),
  );
  const all = columns.flat();
  const sum = (among, weight) =>
    among.map((c) => `${weight(c) < 0 ? '-' : '+'} ${Math.abs(weight(c))} ${c.name}`).join('\n');

  const rows = columns.map((own) => `${sum(own, () => 1)} = 1`);
  columns.forEach((own, platform) => {
    const { minSpend, maxSpend } = platforms?.[platform] ?? {};
    if (minSpend !== undefined) rows.push(`${sum(own, (c) => c.cost)} >= ${minSpend}`);
    if (maxSpend !== undefined) rows.push(`${sum(own, (c) => c.cost)} <= ${maxSpend}`);
  });
  if (budget !== undefined) rows.push(`${sum(all, (c) => c.cost)} <= ${budget}`);
  if (targetRoas !== undefined) rows.push(`${sum(all, (c) => c.value - targetRoas * c.cost)} >= 0`);
  if (targetCpa !== undefined) rows.push(`${sum(all, (c) => targetCpa * c.value - c.cost)} >= 0`);

  const model = ['Maximize', sum(all, (c) => c.value), 'Subject To', ...rows, 'End'].join('\n');
  const result = (await highs).solve(model, {
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
  });
  if (result.Status === 'Infeasible') return 'infeasible';
  if (result.Status !== 'Optimal') throw new Error(`the oracle ended with ${result.Status}`);
  return result.ObjectiveValue;
}
