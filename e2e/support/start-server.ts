import { createSiteHandler } from '@mullion/cli';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Answers in the server's place. It may call `serve`, at once or later, for the honest answer. */
export type Misbehaviour = (request: IncomingMessage, response: ServerResponse, serve: () => void) => unknown;

export interface TestServer {
  readonly origin: string;
  /** The site's address, with its sub-path and a closing slash. */
  readonly url: string;
  /** The path of each request so far, sub-path and query included. */
  readonly requests: string[];
  /** Takes over the requests whose path holds the text or matches the pattern. Returns the undo. */
  misbehave(path: string | RegExp, handler: Misbehaviour): () => void;
  /** Refuses connections until `start`, which listens on the same port again. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

/** The handler of `mullion serve` on a free loopback port, with ways to watch it and to break it. */
export async function startServer(folder: string, { subPath = '', cors = false } = {}): Promise<TestServer> {
  const base = `/${subPath}/`.replace(/\/+/g, '/');
  const handle = createSiteHandler(folder);
  const requests: string[] = [];
  const faults = new Set<{ path: string | RegExp; handler: Misbehaviour }>();

  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    requests.push(url);
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    const serve = () => {
      if (!url.startsWith(base)) return void response.writeHead(404).end();
      request.url = url.slice(base.length - 1);
      // Brotli at its best takes a second or more for each large script.
      request.headers['accept-encoding'] &&= 'gzip';
      handle(request, response);
    };
    const fault = [...faults].findLast(({ path }) =>
      typeof path === 'string' ? url.includes(path) : url.match(path),
    );
    if (fault) fault.handler(request, response, serve);
    else serve();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const origin = `http://127.0.0.1:${port}`;

  return {
    origin,
    url: origin + base,
    requests,
    misbehave(path, handler) {
      const fault = { path, handler };
      faults.add(fault);
      return () => void faults.delete(fault);
    },
    async stop() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
    async start() {
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
  };
}
