import { htmlPage } from '../../html/page';
import { defineCharts } from './charts';
import { pageData, type ReportedOnPage } from './data';
import { runPage } from './script';
import { pageBody, pageTitle } from './sections';

const STYLE = `
.status { margin-left: 8px; padding: 4px 11px; border-radius: 99px; vertical-align: middle;
  font-size: 13px; text-transform: uppercase; letter-spacing: .04em; background: #fdf0cf; color: #7a5300 }
.optimal, .within_gap { background: #d8f3e6; color: #0d6544 }
.infeasible { background: #fde0dd; color: #a3241a }
#bids tr > :not(:first-child) { padding-inline: 7px }
#bids thead th { white-space: normal; vertical-align: bottom }
#bids td.words:last-child { white-space: nowrap }
.scope { font-size: 13px }
#answer { color: inherit; font-size: 19px }
.whole { width: 18px; height: 2px; border-radius: 0; background: #2f6fd0; vertical-align: middle }
.today { border-radius: 0; background: #1c2430; transform: rotate(45deg) scale(.85) }
.measured { border: 2px solid #2f6fd0 }
.chosen { background: #e2611b }
`;

/** A plan as one self-contained page. */
export function planPage(reported: ReportedOnPage): string {
  return htmlPage({
    title: pageTitle(reported),
    style: STYLE,
    body: pageBody(reported),
    data: pageData(reported),
    defineCharts,
    run: runPage,
  });
}
