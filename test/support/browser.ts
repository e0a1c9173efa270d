/** Reports in real Chromium: the one that `CHROMIUM` names, or else the one on the PATH. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { onCleanUp } from './cleanup';
import { equibid, temporaryFile } from './cli';

let browser: Browser | undefined;

async function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('install chromium, or set CHROMIUM to its path');
  const launched = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  onCleanUp(() => launched.close());
  return launched;
}

/** Solves a table and opens its report. */
export async function openReport(input: string, flags: string[], options?: BrowserContextOptions) {
  const path = temporaryFile('report.html');
  const { stdout } = await equibid(['solve', '-', ...flags, '--json', '--report', path], { input });
  return { ...(await openPage(path, options)), solution: JSON.parse(stdout) };
}

/** `faults` gathers errors, dialogs and any other request. */
export async function openPage(path: string, options: BrowserContextOptions = {}) {
  const url = pathToFileURL(path).href;
  browser ??= await launch();
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...options });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('request', (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  const texts = (selector: string) => page.locator(`${selector} >> visible=true`).allTextContents();
  return { page, faults, texts };
}
