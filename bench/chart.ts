import { init } from 'echarts';
import type { EChartsOption, LineSeriesOption } from 'echarts';

/** Queries and rounds, side by side, as one thing changes. */
export interface Chart {
  /** Of the file, without its extension. */
  readonly name: string;
  readonly title: string;
  readonly axis: string;
  readonly ticks: readonly string[];
  readonly lines: readonly Line[];
  readonly scale: 'value' | 'log';
}

export interface Line {
  readonly name: string;
  /** A platform, at each tick. */
  readonly queries: readonly number[];
  /** Absent from a yardstick, which is drawn dashed. */
  readonly rounds?: readonly number[];
}

/** Okabe and Ito's, which the colour-blind can tell apart. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
const PANELS = [
  { key: 'queries', name: 'queries a platform', left: '7%' },
  { key: 'rounds', name: 'rounds', left: '57%' },
] as const;

export function svgOf(chart: Chart): string {
  const canvas = init(null, null, { renderer: 'svg', ssr: true, width: 900, height: 380 });
  canvas.setOption(optionOf(chart));
  const svg = canvas.renderToSVGString();
  canvas.dispose();
  return svg;
}

function optionOf({ title, axis, ticks, lines, scale }: Chart): EChartsOption {
  return {
    animation: false,
    backgroundColor: '#fff',
    title: { text: title, left: 'center', top: 8, textStyle: { fontSize: 15 } },
    legend: { bottom: 6, itemGap: 24, data: lines.map(({ name }) => name) },
    grid: PANELS.map(({ left }) => ({ left, width: '39%', top: 70, bottom: 85 })),
    xAxis: PANELS.map((_, gridIndex) => ({
      gridIndex,
      type: 'category',
      data: [...ticks],
      name: axis,
      nameLocation: 'middle',
      nameGap: 28,
      axisLabel: { interval: 0 },
    })),
    yAxis: PANELS.map(({ name }, gridIndex) => ({ gridIndex, type: scale, name })),
    series: PANELS.flatMap(({ key }, panel) =>
      lines.flatMap((line, index) => (line[key] ? seriesOf(line, line[key], index, panel) : [])),
    ),
  };
}

function seriesOf(
  { name, rounds }: Line,
  data: readonly number[],
  index: number,
  panel: number,
): LineSeriesOption {
  return {
    type: 'line',
    name,
    data: [...data],
    xAxisIndex: panel,
    yAxisIndex: panel,
    color: rounds ? COLOURS[index] : ['#444', '#999'][index % 2],
    symbol: rounds ? 'circle' : 'none',
    lineStyle: { type: rounds ? 'solid' : 'dashed' },
  };
}
