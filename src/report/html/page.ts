import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { amountFormat } from '../numbers';
import { type ChartKit, defineChartKit } from './chart-kit';
import { Markup, markup } from './markup';
import { definePageKit, type PageKit } from './page-kit';
import { STYLE } from './style';

/** Its two functions run in the browser, from their source text: they can use no import. */
export interface Page<Data, Charts> {
  readonly title: string;
  /** Added to the style that all pages share. */
  readonly style: string;
  readonly body: Markup;
  /** What the charts draw. It travels as JSON. */
  readonly data: Data;
  readonly defineCharts: (kit: ChartKit) => Charts;
  readonly run: (data: Data, charts: Charts, kit: PageKit) => void;
}

/** One self-contained page, which loads nothing and runs only its own two scripts. */
export function htmlPage<Data, Charts>(page: Page<Data, Charts>): string {
  const scripts = [
    readFileSync(require.resolve('echarts/dist/echarts.common.min.js'), 'utf8'),
    // It reads the data beside it, so that no user's text is ever part of a script.
    `(${String(page.run)})(
  JSON.parse(document.getElementById('data').textContent),
  (${String(page.defineCharts)})((${String(defineChartKit)})(${String(amountFormat)})),
  (${String(definePageKit)})(),
);`,
  ]
    // Browsers hash a script with its line ends made plain.
    .map((script) => script.replaceAll('\r\n', '\n'));
  const hashes = scripts.map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(' ')}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<style>${new Markup(STYLE + page.style)}</style>
</head>
<body>
${page.body}
<script id="data" type="application/json">${new Markup(JSON.stringify(page.data).replaceAll('<', '\\u003c'))}</script>
${scripts.map((script) => markup`<script>${new Markup(script)}</script>\n`)}
</body>
</html>
`.source;
}
