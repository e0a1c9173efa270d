import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Session } from '../../protocol/equibid/v1/solver';
import { printable } from '../../protocol/text';
import { amountFormat } from '../numbers';
import { defineCharts } from './charts';
import { Markup, markup } from './markup';
import { pageData } from './page-data';
import { runPage } from './page-script';
import { pageBody } from './sections';
import { STYLE } from './style';

/** Reads the data beside it, so that no user's text is ever part of a script. */
const SCRIPT = `(${String(runPage)})(
  JSON.parse(document.getElementById('data').textContent),
  (${String(defineCharts)})(${String(amountFormat)}),
);`;

/** A session as one self-contained page, which loads nothing and runs only its own two scripts. */
export function reportPage(session: Session, notes: readonly string[] = []): string {
  const { summary, problem, solution, landscapes, history } = session;
  if (!problem || !solution) throw new Error('the daemon sent an incomplete session');
  const data = JSON.stringify(pageData({ problem, solution, landscapes, history }));
  const scripts = [
    readFileSync(require.resolve('echarts/dist/echarts.common.min.js'), 'utf8'),
    SCRIPT,
  ]
    // Browsers hash a script with its line ends made plain.
    .map((script) => script.replaceAll('\r\n', '\n'));
  const hashes = scripts.map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(' ')}`;
  const time = summary?.updateTime?.toISOString().replace(/T(\d\d:\d\d).*/, ' $1 UTC');
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bid plan</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
${pageBody(problem, solution, notes)}
<footer>equibid session <bdi>${printable(solution.sessionId)}</bdi>${time && `, as of ${time}`}. Amounts are in the units of the input.</footer>
<script id="data" type="application/json">${new Markup(data.replaceAll('<', '\\u003c'))}</script>
${scripts.map((script) => markup`<script>${new Markup(script)}</script>\n`)}
</body>
</html>
`.source;
}
