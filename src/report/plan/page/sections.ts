/** The page's body. All but the charts can be read without scripts. */
import { Constraint, type Problem, type Solution } from '../../../protocol/equibid/v1/solver';
import {
  card,
  csvLink,
  noteLines,
  PAGER,
  platformTable,
  SEARCH_BOX,
  warningList,
} from '../../html/parts';
import { planCsv } from '../csv';
import { counted, formatAmount, formatCount, formatRatio } from '../../numbers';
import { planColumns, returnMeasure } from '../columns';
import {
  describeBinding,
  describeEffort,
  describeMixing,
  describeStatus,
  describeWarnings,
  hasPlan,
  statusName,
} from '../sentences';
import { type Markup, markup } from '../../html/markup';
import { bySpend } from './data';

const CURVES_A_PAGE = 6;

export function pageBody(problem: Problem, solution: Solution, notes: readonly string[]): Markup {
  const measured = solution.queries + solution.volunteered > 0;
  const planned = hasPlan(solution);
  const status = statusName(solution).toLowerCase();
  const figure = markup`<figure tabindex="-1"><figcaption><b dir="auto"></b><em></em> <span></span></figcaption><div class="chart"></div></figure>`;
  return markup`
<header>
  <h1>Bid plan <span class="status ${status}">${status.replace('_', ' ')}</span></h1>
  <p>${describeStatus(problem, solution)}</p>
  ${noteLines(notes)}
</header>
${planned && headlines(problem, solution)}
${warningList(describeWarnings(solution))}
<section id="bids"${!planned && markup` hidden`}>
  <div class="heading">
    <h2>Bids to set</h2>
    ${csvLink('bids.csv', planCsv(solution))}
    ${SEARCH_BOX}
  </div>
  <p><span id="matches"></span>${counted(problem.platforms.length, 'platform')}, the highest cost first.</p>
  ${platformTable(planColumns(problem, solution), bySpend(solution))}
  <p>${describeMixing(solution).join(' ')} Marginal return is the value that one more unit of cost would buy on that platform.</p>
</section>
<div class="pair">
  <section id="totals"${!(planned && measured) && markup` hidden`}>
    <div class="heading"><h2>Cost and value by platform</h2>${PAGER}</div>
    <div class="chart"></div>
  </section>
  <section id="history"${!(planned && measured) && markup` hidden`}>
    <h2>How the search closed in</h2>
    <div class="chart"></div>
    <p>${describeEffort(problem, solution)}</p>
  </section>
</div>
<section id="curves"${!measured && markup` hidden`}>
  <div class="heading"><h2>What each platform returns</h2>${PAGER}</div>
  <p><span class="key measured"></span>A measured bid <span class="key chosen"></span>The bid to set</p>
  <div class="figures">${Array<Markup>(CURVES_A_PAGE).fill(figure)}</div>
</section>`;
}

function headlines(problem: Problem, solution: Solution): Markup {
  const { budget } = problem;
  const { cost, value, binding, marginalReturn, allocations } = solution;
  const { title, target, of } = returnMeasure(problem);
  const active = allocations.filter(({ level }) => level > 0).length;
  const budgetBinds = binding === Constraint.CONSTRAINT_BUDGET;
  return markup`<dl>
  ${card('Cost', formatAmount(cost), budget === undefined ? 'no budget was set' : `of a budget of ${formatAmount(budget)}`, budgetBinds)}
  ${card('Value', formatAmount(value), `from ${formatCount(active)} of ${counted(allocations.length, 'platform')}`)}
  ${card(title, formatRatio(of(solution)), target === undefined ? 'no target was set' : `against a target of ${target}`, binding === Constraint.CONSTRAINT_TARGET)}
  ${card('Extra value', formatAmount(marginalReturn), budgetBinds ? 'for one more unit of budget' : 'the budget is not the limit')}
</dl>
<p id="binding" class="callout">${describeBinding(problem, solution)}</p>`;
}
