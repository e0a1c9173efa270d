import type { Estimate } from '../../../protocol/equibid/v1/solver';
import type { Chart, ChartKit } from '../../html/chart-kit';
import type { CampaignData, SpendData } from './data';

export interface Charts {
  spend(spend: SpendData): Chart;
  days(campaign: CampaignData, dates: readonly string[], figure: 'cost' | 'value'): Chart;
  curve(campaign: CampaignData): Chart;
}

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function defineCharts({ colors, axis, grid, amount }: ChartKit): Charts {
  const shortDate = new Intl.DateTimeFormat('en-GB', {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
  const dayAxis = (dates: readonly string[]): object => ({
    type: 'category',
    data: dates,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: colors.pale } },
    axisLabel: { color: colors.grey, formatter: (day: string) => shortDate.format(new Date(day)) },
  });
  // Pale enough for a budget's line to show across them.
  const bars = { type: 'bar', itemStyle: { opacity: 0.6 } } as const;
  const smallGrid = { ...grid, top: 12 };
  const line = { type: 'line', symbol: 'none', silent: true } as const;
  const budgetLine = { ...line, color: colors.ink, lineStyle: { width: 1.5 } };
  const dot = { type: 'scatter', color: colors.orange, itemStyle: { opacity: 1 }, z: 5 } as const;
  const range = ({ low, mean, high }: Estimate): string =>
    `${amount(mean)} (${amount(low)} to ${amount(high)})`;

  /** A dot at the expected figure, on a stroke from low to high. */
  const forecast = (at: number, { low, mean, high }: Estimate): object[] => [
    { ...dot, symbolSize: 9, data: [[at, mean]] },
    { ...line, color: colors.orange, data: [low, high].map((end) => [at, end]) },
  ];

  function spend({ dates, spent, expected, dailyBudget }: SpendData): Chart {
    const allowed = dailyBudget === undefined ? [] : dates.map((_, at) => dailyBudget * (at + 1));
    return {
      option: {
        grid: smallGrid,
        xAxis: dayAxis(dates),
        yAxis: axis,
        series: [
          { ...bars, color: colors.blue, data: [...spent] },
          { ...budgetLine, data: allowed },
          ...forecast(spent.length, expected),
        ],
      },
      tooltip: (item, series) => {
        const at = series === 0 ? item : spent.length;
        return [
          `By the end of ${dates[at]}`,
          series === 0 ? `Spent: ${amount(spent[at])}` : `Forecast: ${range(expected)}`,
          ...(allowed.length > 0 ? [`The budget's line: ${amount(allowed[at])}`] : []),
        ];
      },
    };
  }

  const days: Charts['days'] = (campaign, dates, figure) => {
    const color = figure === 'cost' ? colors.blue : colors.green;
    const budgets = figure === 'cost' ? campaign.days.map((day) => day?.budget ?? null) : [];
    return {
      option: {
        grid: smallGrid,
        xAxis: dayAxis(dates),
        yAxis: axis,
        series: [
          { ...bars, color, data: campaign.days.map((day) => day?.[figure] ?? null) },
          { ...budgetLine, step: 'middle', data: budgets },
          ...forecast(campaign.days.length, campaign.today[figure]),
        ],
      },
      tooltip: (item, series) => {
        const day = series === 0 && campaign.days[item];
        if (!day) return ["Today's forecast", range(campaign.today[figure])];
        const budget = day.budget === undefined ? [] : [`Budget: ${amount(day.budget)}`];
        return [dates[item], `Cost: ${amount(day.cost)}`, `Value: ${amount(day.value)}`, ...budget];
      },
    };
  };

  function curve({ curve: points, days: past, today }: CampaignData): Chart {
    const along = (key: keyof Estimate): number[][] =>
      points.map(({ cost, value }) => [cost, value[key]]);
    const seen = past.flatMap((day) => (day ? [[day.cost, day.value]] : []));
    // Out along the high edge and back along the low one, the line encloses the band.
    const band = [...along('high'), ...along('low').reverse()];
    const areaStyle = { color: colors.green, opacity: 0.18 };
    return {
      option: {
        grid: smallGrid,
        xAxis: { ...axis, scale: true, name: 'Cost a day', nameGap: 24 },
        yAxis: axis,
        series: [
          { type: 'scatter', color: colors.pale, symbolSize: 5, data: seen },
          { ...dot, symbolSize: 11, data: [[today.cost.mean, today.value.mean]] },
          { ...line, lineStyle: { width: 0 }, areaStyle, data: band },
          { ...line, color: colors.green, data: along('mean') },
        ],
      },
      tooltip: (item, series) =>
        series === 0
          ? ['A past day', `Cost: ${amount(seen[item][0])}`, `Value: ${amount(seen[item][1])}`]
          : ["Today's forecast", `Cost: ${range(today.cost)}`, `Value: ${range(today.value)}`],
    };
  }

  return { spend, days, curve };
}
