import type * as ECharts from 'echarts';
import type { Chart, Charts } from './charts';
import type { PageData } from './page-data';

/** The little of the DOM that the page uses. Its own library would leak into the daemon's types. */
interface Element {
  textContent: string;
  className: string;
  value: string;
  hidden: boolean;
  disabled: boolean;
  readonly clientWidth: number;
  querySelector(selector: string): Element;
  querySelectorAll(selector: string): Iterable<Element>;
  addEventListener(type: string, listener: () => void): void;
  scrollIntoView(options: { block: 'center' }): void;
  focus(): void;
}

declare const document: Element & { createElement(tag: string): Element };
declare const echarts: typeof ECharts;
declare const ResizeObserver: new (listener: () => void) => { observe(element: Element): void };

/**
 * Draws the charts, a page of platforms at a time, and narrows them and the table to a search.
 * Runs in the browser, from its own source text, so it must refer to nothing outside itself.
 */
export function runPage({ platforms, history }: PageData, charts: Charts): void {
  const find = (selector: string): Element => document.querySelector(selector);
  const rows = [...document.querySelectorAll('#bids tbody tr')];
  const figures = [...document.querySelectorAll('#curves figure')];
  const TOTALS_A_PAGE = 12;
  let matches = platforms;

  function draw(element: Element, { option, tooltip }: Chart): void {
    if (element.clientWidth === 0) return; // Its section has nothing to show.
    let chart = echarts.getInstanceByDom(element);
    if (!chart) {
      const created = (chart = echarts.init(element, null, { renderer: 'svg' }));
      new ResizeObserver(() => created.resize()).observe(element);
    }
    // An element rather than a string, which the library would take for HTML.
    const formatter = (item: { dataIndex: number; seriesIndex: number }): Element => {
      const tip = document.createElement('div');
      tip.className = 'tip';
      tip.textContent = tooltip(item.dataIndex, item.seriesIndex).join('\n');
      return tip;
    };
    chart.setOption({ ...option, animation: false, tooltip: { confine: true, formatter } }, true);
  }

  /** Wires a section's buttons. Returns how to turn to the page of the match at an index. */
  function paged(
    id: string,
    size: number,
    show: (page: typeof platforms) => void,
  ): (index: number) => void {
    const [back, next] = document.querySelectorAll(`${id} nav button`);
    let first = 0;
    const turnTo = (index: number): void => {
      first = index - (index % size);
      const page = matches.slice(first, first + size);
      find(`${id} nav`).hidden = matches.length <= size;
      find(`${id} nav span`).textContent =
        `${first + 1}–${first + page.length} of ${matches.length.toLocaleString('en-US')}`;
      back.disabled = first === 0;
      next.disabled = first + size >= matches.length;
      show(page);
    };
    back.addEventListener('click', () => turnTo(first - size));
    next.addEventListener('click', () => turnTo(first + size));
    return turnTo;
  }

  const turnCurves = paged('#curves', figures.length, (page) => {
    figures.forEach((figure, index) => (figure.hidden = index >= page.length));
    page.forEach((platform, index) => {
      figures[index].querySelector('b').textContent = platform.name;
      figures[index].querySelector('em').textContent = platform.chosen?.[2] ?? '';
      figures[index].querySelector('span').textContent = platform.caption;
      draw(figures[index].querySelector('.chart'), charts.curve(platform));
    });
  });
  const turnTotals = paged('#totals', TOTALS_A_PAGE, (page) => {
    const element = find('#totals .chart');
    draw(element, charts.totals(page, element.clientWidth));
  });

  function search(): void {
    const wanted = find('#search').value.trim().toLowerCase();
    const found = platforms.map(({ name }) => name.toLowerCase().includes(wanted));
    matches = platforms.filter((_, index) => found[index]);
    rows.forEach((row, index) => (row.hidden = !found[index]));
    find('#matches').textContent = wanted && `${matches.length.toLocaleString('en-US')} of `;
    turnCurves(0);
    turnTotals(0);
  }

  rows.forEach((row, index) => {
    row.querySelector('button').addEventListener('click', () => {
      const match = matches.indexOf(platforms[index]);
      const figure = figures[match % figures.length];
      turnCurves(match);
      figure.scrollIntoView({ block: 'center' });
      figure.focus();
    });
  });
  find('#search').addEventListener('input', search);
  search();
  draw(find('#history .chart'), charts.history(history));
}
