import { isIP } from 'node:net';

/**
 * Whether a Host header names this server. A stranger's page can point its own domain at 127.0.0.1
 * (DNS rebinding), and would then read the sources and the site through the proxy.
 */
export function isOwnHost(header: string | undefined, listensOn: string): boolean {
  const [, plain, bracketed] = /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::\d+)?$/i.exec(header ?? '') ?? [];
  const name = (plain ?? bracketed)?.toLowerCase();
  if (name === undefined) return false;
  if (['localhost', '127.0.0.1', '::1', listensOn.toLowerCase()].includes(name)) return true;
  return ['0.0.0.0', '::'].includes(listensOn) && isIP(name) !== 0;
}
