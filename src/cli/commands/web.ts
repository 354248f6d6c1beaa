import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SchurcertError } from '../../errors.js';
import { codeOf, onFile } from '../io/file-error.js';
import { print, tell } from '../io/print.js';
import { STATUS, type Status } from '../status.js';

export interface WebFlags {
  readonly port?: number;
  readonly open: boolean;
}

const HOST = '127.0.0.1';
const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** Files are looked up in a list made beforehand, so no request can name one outside the folder. */
function serveFolder(folder: string): RequestListener {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = new Map(paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, path]));
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
      return;
    }
    try {
      const path = files.get(decodeURIComponent((request.url ?? '').split('?')[0]).replace(/\/$/, '/index.html')) ?? '';
      const content = readFileSync(path);
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' }).end(content);
    } catch {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    }
  };
}

function openBrowser(url: string): void {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => tell('found no browser to start; open the address in one'))
    .unref();
}

export async function web({ port = 0, open }: WebFlags): Promise<Status> {
  const folder = fileURLToPath(new URL('./web', import.meta.url));
  const server = createServer(onFile('read', folder, () => serveFolder(folder)));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : (error as Error).message;
    throw new SchurcertError('input', `cannot listen on port ${port}: ${cause}`);
  }
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  print(`${url}\n`);
  if (process.stdout.isTTY) {
    tell('serving the web app; Ctrl-C stops it');
    if (open) openBrowser(url);
  }
  await once(server, 'close');
  return STATUS.done;
}
