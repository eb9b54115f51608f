import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import { isIPv6, type AddressInfo, type Socket } from 'node:net';
import { CliError } from '../cli-error.ts';

export interface ServeOptions {
  /** A number, or its digits as typed. 0 picks a free port. */
  readonly port: number | string;
  readonly host?: string;
}

export interface SiteServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function listen(
  handler: RequestListener,
  { port, host = '127.0.0.1' }: ServeOptions,
  onUpgrade?: (request: IncomingMessage, socket: Socket, head: Buffer) => void,
  configure?: (server: Server) => void,
): Promise<SiteServer> {
  if (!/^\d+$/.test(String(port)) || Number(port) > 65535) {
    throw new CliError(
      'INVALID_PORT',
      `A port is a whole number from 0 to 65535, and '${port}' is not. Use 0 to pick a free one.`,
    );
  }
  // Node takes an empty host to mean every interface, which an unset shell variable must not cause.
  if (host.trim() === '') {
    throw new CliError('INVALID_HOST', 'The host is empty. Name an address, such as 127.0.0.1.');
  }

  const server = createServer(handler);
  configure?.(server);
  // The server lets go of a socket that is upgraded, and would wait for it for ever as it closes.
  const upgraded = new Set<Socket>();
  if (onUpgrade) {
    server.on('upgrade', (request, socket: Socket, head) => {
      upgraded.add(socket.on('close', () => upgraded.delete(socket)).on('error', () => socket.destroy()));
      onUpgrade(request, socket, head);
    });
  }
  try {
    await once(server.listen(Number(port), host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'EADDRINUSE'
      ? new CliError('PORT_IN_USE', `Port ${port} is in use on ${host}. Choose another, or 0 for a free one.`)
      : new CliError('CANNOT_LISTEN', `Cannot listen on ${host}, port ${port} (${message}). Choose another.`);
  }

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      for (const socket of upgraded) socket.destroy();
      await closed;
    },
  };
}
