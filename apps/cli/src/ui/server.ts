import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '@genrgens/core';
import { type PageFile, readPageFiles } from './page-files.js';

const LOOPBACK = '127.0.0.1';
const PORTS_TRIED = 20;

/** Another name is another site that has pointed its DNS here. Any port will do, for an SSH tunnel. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const HEADERS = {
  // The page states its own policy. This is what it cannot say there: no framing, and no connection from a worker.
  'Content-Security-Policy':
    "connect-src 'none'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function answer(
  files: ReadonlyMap<string, PageFile>,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const refuse = (status: number): void => {
    response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain', Allow: 'GET, HEAD' });
    response.end(`${STATUS_CODES[status]}\n`);
  };
  if (!OWN_HOST.test(request.headers.host ?? '')) return refuse(403);
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405);
  const [path] = request.url!.split('?');
  const file = files.get(path);
  if (!file) return refuse(404);
  response.writeHead(200, {
    ...HEADERS,
    'Content-Type': file.type,
    'Content-Length': file.content.length,
    // The name of an asset holds a hash of its content.
    'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  });
  response.end(file.content);
}

/** Serves the workbench on loopback. With `orNext`, a busy port gives way to the next free one. */
export async function serveWorkbench(
  firstPort: number,
  { orNext }: { orNext: boolean },
): Promise<{ port: number; url: string }> {
  const files = readPageFiles();
  const server = createServer((request, response) => answer(files, request, response));
  for (let tried = firstPort; ; tried++) {
    try {
      await once(server.listen(tried, LOOPBACK), 'listening');
      const { port } = server.address() as AddressInfo;
      return { port, url: `http://${LOOPBACK}:${port}/` };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const busy = code === 'EADDRINUSE';
      if (busy && orNext && tried + 1 < firstPort + PORTS_TRIED) continue;
      throw new InputError({
        message: busy ? `port ${tried} is in use` : `cannot listen on port ${tried} (${code})`,
        hint: 'Give another with --port N, or --port 0 for any free one.',
      });
    }
  }
}
