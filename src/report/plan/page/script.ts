import type { PageKit } from '../../html/page-kit';
import type { Charts } from './charts';
import type { PageData, PlatformData } from './data';

/** Runs in the browser, from its own source text, so it must refer to nothing outside itself. */
export function runPage(
  { platforms, budgets, history }: PageData,
  charts: Charts,
  kit: PageKit,
): void {
  const { find, draw } = kit;
  const TOTALS_A_PAGE = 12;
  const curves = kit.pagedFigures<PlatformData>('#curves', (figure, platform) => {
    figure.querySelector('b').textContent = platform.name;
    figure.querySelector('em').textContent = platform.choice;
    figure.querySelector('span').textContent = platform.caption;
    draw(figure.querySelector('.chart'), charts.curve(platform));
  });
  const totals = kit.paged<PlatformData>('#totals', TOTALS_A_PAGE, (page) => {
    const element = find('#totals .chart');
    draw(element, charts.totals(page, element.clientWidth));
  });
  kit.browse('#bids', platforms, [curves, totals]);
  draw(find('#budgets .chart'), charts.budgets(budgets));
  draw(find('#history .chart'), charts.history(history));
}
