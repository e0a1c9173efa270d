import type { Progress } from '../../../protocol/equibid/v1/solver';
import type { Chart, ChartKit } from '../../html/chart-kit';
import type { BudgetData, PlatformData, Point } from './data';

export interface Charts {
  curve(platform: PlatformData): Chart;
  totals(platforms: readonly PlatformData[], widthPx: number): Chart;
  budgets(data: BudgetData): Chart;
  history(rounds: readonly Progress[]): Chart;
}

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function defineCharts({ colors, axis, grid, legend, amount, shorten }: ChartKit): Charts {
  const describe = ([cost, value, bid]: Point): string[] => [
    ...(bid ? [`Bid: ${bid}`] : []),
    `Cost: ${amount(cost)}`,
    `Value: ${amount(value)}`,
  ];
  const dots = { type: 'scatter', itemStyle: { opacity: 1 } } as const;
  const planDot = { ...dots, name: 'The plan', color: colors.orange, symbolSize: 14, z: 5 };
  // Smaller and on top, so that both show where the plan changes nothing.
  const todayDot = {
    ...dots,
    name: 'Today',
    color: colors.ink,
    symbol: 'diamond',
    symbolSize: 11,
    z: 6,
  };

  function curve({ name, curve: levels, chosen, today }: PlatformData): Chart {
    const points = [levels, chosen ? [chosen] : [], today ? [today] : []];
    const [line, plan, now] = points.map((series) => series.map(([cost, value]) => [cost, value]));
    const symbolSize = levels.length > 40 ? 1 : 6;
    return {
      option: {
        grid: { ...grid, top: 12 },
        xAxis: { ...axis, name: 'Cost', nameGap: 24 },
        yAxis: { ...axis, name: 'Value' },
        series: [
          { type: 'line', data: line, color: colors.blue, symbolSize, lineStyle: { width: 1.5 } },
          { ...planDot, data: plan },
          { ...todayDot, data: now },
        ],
      },
      tooltip: (item, series) => [
        name + ['', ': the plan', ': today'][series],
        ...describe(points[series][item]),
      ],
    };
  }

  function totals(platforms: readonly PlatformData[], widthPx: number): Chart {
    const names = platforms.map(({ name }) => name);
    const plan = platforms.map(({ chosen }): Point => chosen ?? [0, 0, '']);
    const now = platforms.flatMap(({ today }) => (today ? [today] : []));
    const formatter = (name: string): string => shorten(name, widthPx / 3);
    const axisLabel = { color: colors.ink, interval: 0, formatter };
    const bars = [
      { name: 'Cost today', color: '#a9c4ee', points: now, figure: 0 },
      { name: 'Cost', color: colors.blue, points: plan, figure: 0 },
      { name: 'Value today', color: '#a3d6c3', points: now, figure: 1 },
      { name: 'Value', color: colors.green, points: plan, figure: 1 },
    ].filter(({ points }) => points.length > 0);
    return {
      option: {
        grid,
        legend: { ...legend, itemWidth: 12, itemGap: 8 },
        xAxis: axis,
        yAxis: { type: 'category', data: names, inverse: true, axisLabel, axisLine: axis.axisLine },
        series: bars.map(({ name, color, points, figure }) => {
          const data = points.map((point) => point[figure]);
          return { type: 'bar', barMaxWidth: 16, barGap: '10%', name, color, data };
        }),
      },
      tooltip: (item, series) => {
        const { points } = bars[series];
        return [names[item] + (points === now ? ': today' : ''), ...describe(points[item])];
      },
    };
  }

  function budgets({ frontier, whatIfs, today, plan }: BudgetData): Chart {
    const line = { type: 'line', color: colors.blue, symbolSize: 1 } as const;
    const series = [
      { ...line, name: 'Best value', data: [...frontier] },
      { ...dots, name: 'What if', color: colors.green, symbolSize: 10, z: 4, data: whatIfs },
      { ...planDot, data: plan },
      { ...todayDot, data: today },
    ].filter(({ data }) => data.length > 0);
    return {
      option: {
        grid,
        legend: { ...legend, itemWidth: 13, itemHeight: 13, itemGap: 16 },
        xAxis: { ...axis, name: 'Budget', nameGap: 24, scale: true },
        yAxis: { ...axis, name: 'Value', scale: true },
        series,
      },
      tooltip: (item, index) => {
        const { name, data } = series[index];
        const [budget, value] = data[item];
        const spent = data === plan || data === today;
        return [name, `${spent ? 'Cost' : 'Budget'}: ${amount(budget)}`, `Value: ${amount(value)}`];
      },
    };
  }

  function history(rounds: readonly Progress[]): Chart {
    const line = (name: string, color: string, key: 'value' | 'upperBound'): object => {
      const data = rounds.map((round) => [round.rounds, round[key] ?? null]);
      return { type: 'line', name, color, data, symbolSize: rounds.length > 40 ? 3 : 7 };
    };
    // An early plan or bound can be far out, which would flatten the part where they close.
    const { value: best = 0, upperBound: bound = 0 } = rounds.at(-1) ?? {};
    const ceiling = 2 * Math.max(best, bound);
    const far = ceiling > 0 && rounds.some(({ upperBound = 0 }) => upperBound > ceiling);
    const max = far ? Number(ceiling.toPrecision(2)) : undefined;
    return {
      option: {
        grid,
        legend,
        xAxis: {
          ...axis,
          name: 'Round',
          nameGap: 24,
          minInterval: 1,
          min: 'dataMin',
          max: 'dataMax',
        },
        yAxis: {
          ...axis,
          name: 'Value',
          scale: true,
          max,
          axisLabel: { ...axis.axisLabel, showMaxLabel: !far },
        },
        series: [
          line('Bound on any plan', colors.grey, 'upperBound'),
          line('Best plan so far', colors.green, 'value'),
        ],
      },
      tooltip: (item) => {
        const { rounds: round, queries, value, upperBound } = rounds[item];
        return [
          `After round ${round} (queries: ${queries})`,
          `Bound: ${upperBound === undefined ? 'none yet' : amount(upperBound)}`,
          `Plan: ${value === undefined ? 'none yet' : amount(value)}`,
        ];
      },
    };
  }

  return { curve, totals, budgets, history };
}
