import type { EChartsOption } from 'echarts';
import type { Progress } from '../../protocol/equibid/v1/solver';
import type { Format } from '../numbers';
import type { PlatformData, Point } from './page-data';

/** A chart, and the lines of the tooltip for an item of one of its series. */
export interface Chart {
  readonly option: EChartsOption;
  readonly tooltip: (item: number, series: number) => string[];
}

export interface Charts {
  curve(platform: PlatformData): Chart;
  totals(platforms: readonly PlatformData[], widthPx: number): Chart;
  history(rounds: readonly Progress[]): Chart;
}

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function defineCharts(formatFor: (largest: number) => Format): Charts {
  const [BLUE, GREEN, ORANGE, GREY] = ['#2f6fd0', '#1b9469', '#e2611b', '#5d6877'];
  const LETTER_PX = 6.5;
  const amount = (number = 0): string => formatFor(number)(number);
  const compact = new Intl.NumberFormat('en-US', {
    notation: 'compact',
    maximumSignificantDigits: 5,
  });
  const tick = (number: number): string =>
    number !== 0 && (number < 1e-4 || number >= 1e15)
      ? number.toExponential(1)
      : compact.format(number);
  const axis = {
    type: 'value',
    splitNumber: 4,
    nameLocation: 'middle',
    nameTextStyle: { color: GREY },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: GREY, hideOverlap: true, formatter: tick },
    splitLine: { lineStyle: { color: '#e9edf2' } },
  } as const;
  const grid = { left: 8, right: 20, top: 36, bottom: 8, outerBoundsMode: 'same' } as const;
  const legend = { top: 0, left: 0, selectedMode: false, textStyle: { color: GREY } };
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
          { type: 'line', data: line, color: BLUE, symbolSize, lineStyle: { width: 1.5 } },
          {
            type: 'scatter',
            data: dot,
            color: ORANGE,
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

  /** Campaigns' names often differ only at the end, so it is the middle that goes. */
  function shorten(name: string, most: number): string {
    const letters = [...name];
    if (letters.length <= most) return name;
    return [...letters.slice(0, most / 3), '…', ...letters.slice((-most * 2) / 3)].join('');
  }

  function totals(platforms: readonly PlatformData[], widthPx: number): Chart {
    const names = platforms.map(({ name }) => name);
    const points = platforms.map(({ chosen }): Point => chosen ?? [0, 0, '']);
    const formatter = (name: string): string => shorten(name, Math.floor(widthPx / 3 / LETTER_PX));
    const axisLabel = { color: '#1c2430', interval: 0, formatter };
    const bars = { type: 'bar', barMaxWidth: 16, barGap: '10%' } as const;
    return {
      option: {
        grid,
        legend,
        xAxis: axis,
        yAxis: { type: 'category', data: names, inverse: true, axisLabel, axisLine: axis.axisLine },
        series: [
          { ...bars, name: 'Cost', color: BLUE, data: points.map(([cost]) => cost) },
          { ...bars, name: 'Value', color: GREEN, data: points.map(([, value]) => value) },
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
          line('Bound on any plan', GREY, 'upperBound'),
          line('Best plan so far', GREEN, 'value'),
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
