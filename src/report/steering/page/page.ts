import { htmlPage } from '../../html/page';
import type { SteeredDay } from '../day';
import { defineCharts } from './charts';
import { pageData } from './data';
import { runPage } from './script';
import { pageBody } from './sections';

const STYLE = `
h1 time { white-space: nowrap }
/* A grid, so that each reason can have a line of its own under its figures. */
#changes table { display: grid; grid-template-columns: minmax(130px, 1fr) repeat(8, max-content) }
#changes :is(thead, tbody, tfoot, tr) { display: contents }
#changes tr > :last-child { grid-column: 1 / -1; padding: 0 0 8px; color: #5d6877; font-size: 13px }
#changes :is(thead, tfoot) tr > :last-child { display: none }
#changes tbody tr > :not(:last-child) { padding-bottom: 0; border-bottom: 0 }
#changes td:nth-child(4) { font-weight: 700 }
#changes td:is(:nth-child(7), :nth-child(9)) { color: #5d6877; font-weight: 400 }
#pacing .chart { height: 280px; margin-top: 8px }
#campaigns figure { margin-top: 14px; padding-top: 12px; border-top: 1px solid #e9edf2 }
#campaigns figcaption b { display: inline; margin-right: 10px; font-size: 16px }
#campaigns .figures { margin-top: 0 }
#campaigns .chart { height: 180px }
.today { background: #e2611b }
.spent { background: #82a9e3; border-radius: 0 }
.past { background: #b4becb }
.budget, .band { width: 18px; border-radius: 0 }
.budget { height: 4px; border-top: 1px solid #1c2430; vertical-align: baseline }
.band { background: linear-gradient(#d6ece4 40%, #1b9469 40% 60%, #d6ece4 60%) }
`;

/** A day of steering as one self-contained page. */
export function steeringPage(day: SteeredDay): string {
  return htmlPage({
    title: `Settings for ${day.date}`,
    style: STYLE,
    body: pageBody(day),
    data: pageData(day),
    defineCharts,
    run: runPage,
  });
}
