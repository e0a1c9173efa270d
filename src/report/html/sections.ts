/** The page's body. All but the charts can be read without scripts. */
import { Constraint, type Problem, type Solution } from '../../protocol/equibid/v1/solver';
import { printable } from '../../protocol/text';
import { planCsv } from '../csv';
import { counted, formatAmount, formatCount } from '../numbers';
import { formatRatio, planColumns, returnMeasure } from '../plan-rows';
import {
  describeBinding,
  describeEffort,
  describeMixing,
  describeStatus,
  describeWarnings,
  hasPlan,
  statusName,
} from '../sentences';
import { type Markup, markup } from './markup';
import { bySpend } from './page-data';

const CURVES_A_PAGE = 6;
const MOST_OPEN_WARNINGS = 3;

const PAGER = markup`<nav hidden><button>Previous</button><span></span><button>Next</button></nav>`;

export function pageBody(problem: Problem, solution: Solution, notes: readonly string[]): Markup {
  const measured = solution.queries + solution.volunteered > 0;
  const planned = hasPlan(solution);
  const status = statusName(solution).toLowerCase();
  const figure = markup`<figure tabindex="-1"><figcaption><b dir="auto"></b><em></em> <span></span></figcaption><div class="chart"></div></figure>`;
  return markup`
<header>
  <h1>Bid plan <span class="status ${status}">${status.replace('_', ' ')}</span></h1>
  <p>${describeStatus(problem, solution)}</p>
  ${notes.map((note) => markup`<p class="note">Note: ${printable(note)}</p>`)}
</header>
${planned && headlines(problem, solution)}
${warnings(solution)}
<section id="bids"${!planned && markup` hidden`}>
  <div class="heading">
    <h2>Bids to set</h2>
    <a download="bids.csv" href="data:text/csv;base64,${Buffer.from(planCsv(solution)).toString('base64')}">Download as CSV</a>
    <input id="search" type="search" placeholder="Find a platform" aria-label="Find a platform">
  </div>
  <p><span id="matches"></span>${counted(problem.platforms.length, 'platform')}, the highest cost first.</p>
  ${planTable(problem, solution)}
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
  const card = (label: string, figure: string, note: string, binds = false): Markup =>
    markup`<div${binds && markup` class="binds"`}><dt>${label}</dt><dd>${figure}<small>${note}</small></dd></div>`;
  return markup`<dl>
  ${card('Cost', formatAmount(cost), budget === undefined ? 'no budget was set' : `of a budget of ${formatAmount(budget)}`, budgetBinds)}
  ${card('Value', formatAmount(value), `from ${formatCount(active)} of ${counted(allocations.length, 'platform')}`)}
  ${card(title, formatRatio(of(solution)), target === undefined ? 'no target was set' : `against a target of ${target}`, binding === Constraint.CONSTRAINT_TARGET)}
  ${card('Extra value', formatAmount(marginalReturn), budgetBinds ? 'for one more unit of budget' : 'the budget is not the limit')}
</dl>
<p id="binding">${describeBinding(problem, solution)}</p>`;
}

function warnings(solution: Solution): Markup | false {
  const messages = describeWarnings(solution);
  return (
    messages.length > 0 &&
    markup`<details${messages.length <= MOST_OPEN_WARNINGS && markup` open`}>
  <summary>${counted(messages.length, 'warning')}</summary>
  <ul>${messages.map((message) => markup`<li>${message}</li>`)}</ul>
</details>`
  );
}

function planTable(problem: Problem, solution: Solution): Markup {
  const [name, ...columns] = planColumns(problem, solution);
  const kinds = columns.map(({ numeric }) => (numeric ? 'figure' : 'bid'));
  // A narrow column may break a mix between its bids, but not between a bid and its share.
  const cells = (texts: string[]): Markup[] =>
    texts.map(
      (text, index) =>
        markup`<td class="${kinds[index]}">${text.replace(/(?<!,) /g, '\u00a0')}</td>`,
    );
  const titles = columns.map(
    ({ title }, index) => markup`<th class="${kinds[index]}">${title}</th>`,
  );
  const rows = bySpend(solution).map(
    (allocation) =>
      markup`<tr><th scope="row"><button dir="auto" title="Show its curve">${name.cell(allocation)}</button></th>${cells(columns.map(({ cell }) => cell(allocation)))}</tr>\n`,
  );
  return markup`<div class="scroll"><table>
  <thead><tr><th>${name.title}</th>${titles}</tr></thead>
  <tbody>${rows}</tbody>
  <tfoot><tr><th scope="row">${name.total}</th>${cells(columns.map(({ total }) => total))}</tr></tfoot>
</table></div>`;
}
