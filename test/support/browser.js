import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { findTool } from './tools.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.json': 'application/json' };

export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

export function launchBrowser() {
  return chromium.launch({ executablePath: findTool('chromium'), args: QUIET });
}

/** A page that collects its script errors and refused loads in `problems`, and its requests in `requests`. */
export async function watchedPage(browser, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  // The machine may be slow.
  page.setDefaultTimeout(240_000);
  const [problems, requests] = [[], []];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('dialog', (dialog) => problems.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  return { page, problems, requests };
}

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

/** The name and text of the file that an action downloads. */
export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

/** A plain static host on loopback, with the folder under a path of its own. */
export async function serve(folder, prefix) {
  const server = createServer((request, response) => {
    try {
      const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
      if (!path.startsWith(prefix)) throw new Error('outside the site');
      const content = readFileSync(join(folder, decodeURIComponent(path.slice(prefix.length))));
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}${prefix}`, close: () => server.close() };
}

/** The cells of a report's grid, as text. Mathematical italics become plain letters, and ℚ stays. */
export async function gridRows(page) {
  const rows = await page.$$eval('.grid tbody tr', (all) => all.map((row) => [...row.cells].map((c) => c.textContent)));
  return rows.map((cells) => cells.map((cell) => cell.replace(/[^ℚ…]/gu, (letter) => letter.normalize('NFKC'))));
}
