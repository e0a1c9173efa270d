import type { EChartsOption } from 'echarts';
import type { Format } from '../numbers';

/** A chart, and the lines of the tooltip for an item of one of its series. */
export interface Chart {
  readonly option: EChartsOption;
  readonly tooltip: (item: number, series: number) => string[];
}

/** What makes all charts look alike. */
export interface ChartKit {
  readonly colors: Record<'blue' | 'green' | 'orange' | 'grey' | 'pale' | 'ink', string>;
  /** An axis of amounts. */
  readonly axis: { type: 'value'; axisLabel: object; axisLine: object };
  readonly grid: object;
  readonly legend: object;
  readonly amount: Format;
  /** Fits a name into about this width. */
  readonly shorten: (name: string, widthPx: number) => string;
}

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function defineChartKit(formatFor: (largest: number) => Format): ChartKit {
  const LETTER_PX = 6.5;
  const colors = {
    blue: '#2f6fd0',
    green: '#1b9469',
    orange: '#e2611b',
    grey: '#5d6877',
    pale: '#b4becb',
    ink: '#1c2430',
  };
  const compact = new Intl.NumberFormat('en-US', {
    notation: 'compact',
    maximumSignificantDigits: 5,
  });
  const tick = (number: number): string =>
    number !== 0 && (Math.abs(number) < 1e-4 || Math.abs(number) >= 1e15)
      ? number.toExponential(1)
      : compact.format(number);
  const axis = {
    type: 'value',
    splitNumber: 4,
    nameLocation: 'middle',
    nameTextStyle: { color: colors.grey },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: colors.grey, hideOverlap: true, formatter: tick },
    splitLine: { lineStyle: { color: '#e9edf2' } },
  } as const;

  /** Campaigns' names often differ only at the end, so it is the middle that goes. */
  function shorten(name: string, widthPx: number): string {
    const most = Math.floor(widthPx / LETTER_PX);
    const letters = [...name];
    if (letters.length <= most) return name;
    return [...letters.slice(0, most / 3), '…', ...letters.slice((-most * 2) / 3)].join('');
  }

  return {
    colors,
    axis,
    grid: { left: 8, right: 20, top: 36, bottom: 8, outerBoundsMode: 'same' },
    legend: { top: 0, left: 0, selectedMode: false, textStyle: { color: colors.grey } },
    amount: (number) => formatFor(number)(number),
    shorten,
  };
}
