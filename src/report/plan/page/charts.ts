import type { Progress } from '../../../protocol/equibid/v1/solver';
import type { Chart, ChartKit } from '../../html/chart-kit';
import type { PlatformData, Point } from './data';

export interface Charts {
  curve(platform: PlatformData): Chart;
  totals(platforms: readonly PlatformData[], widthPx: number): Chart;
  history(rounds: readonly Progress[]): Chart;
}

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function defineCharts({ colors, axis, grid, legend, amount, shorten }: ChartKit): Charts {
  const describe = ([cost, value, bid]: Point): string[] => [
    `Bid: ${bid}`,
    `Cost: ${amount(cost)}`,
    `Value: ${amount(value)}`,
  ];

  function curve({ name, measured, chosen }: PlatformData): Chart {
    const points = [measured, chosen ? [chosen] : []];
    const [line, dot] = points.map((series) => series.map(([cost, value]) => [cost, value]));
    const symbolSize = measured.length > 40 ? 3 : 7;
    return {
      option: {
        grid: { ...grid, top: 12 },
        xAxis: { ...axis, name: 'Cost', nameGap: 24 },
        yAxis: { ...axis, name: 'Value' },
        series: [
          { type: 'line', data: line, color: colors.blue, symbolSize, lineStyle: { width: 1.5 } },
          {
            type: 'scatter',
            data: dot,
            color: colors.orange,
            symbolSize: 13,
            itemStyle: { opacity: 1 },
            z: 5,
          },
        ],
      },
      tooltip: (item, series) => [
        series ? `${name}: the plan` : name,
        ...describe(points[series][item]),
      ],
    };
  }

  function totals(platforms: readonly PlatformData[], widthPx: number): Chart {
    const names = platforms.map(({ name }) => name);
    const points = platforms.map(({ chosen }): Point => chosen ?? [0, 0, '']);
    const formatter = (name: string): string => shorten(name, widthPx / 3);
    const axisLabel = { color: colors.ink, interval: 0, formatter };
    const bars = { type: 'bar', barMaxWidth: 16, barGap: '10%' } as const;
    return {
      option: {
        grid,
        legend,
        xAxis: axis,
        yAxis: { type: 'category', data: names, inverse: true, axisLabel, axisLine: axis.axisLine },
        series: [
          { ...bars, name: 'Cost', color: colors.blue, data: points.map(([cost]) => cost) },
          { ...bars, name: 'Value', color: colors.green, data: points.map(([, value]) => value) },
        ],
      },
      tooltip: (item) => [names[item], ...describe(points[item])],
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

  return { curve, totals, history };
}
