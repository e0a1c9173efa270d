import type { Session } from '../../../protocol/equibid/v1/solver';
import { printable } from '../../../protocol/text';
import { markup } from '../../html/markup';
import { htmlPage } from '../../html/page';
import { defineCharts } from './charts';
import { pageData } from './data';
import { runPage } from './script';
import { pageBody } from './sections';

const STYLE = `
.status { margin-left: 8px; padding: 4px 11px; border-radius: 99px; vertical-align: middle;
  font-size: 13px; text-transform: uppercase; letter-spacing: .04em; background: #fdf0cf; color: #7a5300 }
.optimal, .within_gap { background: #d8f3e6; color: #0d6544 }
.infeasible { background: #fde0dd; color: #a3241a }
#bids td:nth-child(2) { font-weight: 700 }
.measured { border: 2px solid #2f6fd0 }
.chosen { background: #e2611b }
`;

/** A session's plan as one self-contained page. */
export function planPage(session: Session, notes: readonly string[] = []): string {
  const { summary, problem, solution, landscapes, history } = session;
  if (!problem || !solution) throw new Error('the daemon sent an incomplete session');
  const time = summary?.updateTime?.toISOString().replace(/T(\d\d:\d\d).*/, ' $1 UTC');
  return htmlPage({
    title: 'Bid plan',
    style: STYLE,
    body: markup`${pageBody(problem, solution, notes)}
<footer>equibid session <bdi>${printable(solution.sessionId)}</bdi>${time && `, as of ${time}`}. Amounts are in the units of the input.</footer>`,
    data: pageData({ problem, solution, landscapes, history }),
    defineCharts,
    run: runPage,
  });
}
