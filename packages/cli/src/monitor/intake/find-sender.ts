import { isIPv4, isIPv6 } from 'node:net';

/** An IPv4 address as it is, and an IPv6 one as its /64, all of which one subscriber has. */
function toNetwork(address: string): string | undefined {
  if (isIPv4(address)) return address;
  const [bare = ''] = address.split('%');
  if (!isIPv6(bare)) return;
  // A URL writes every address in one way, and in hexadecimal alone.
  const [head = [], tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  if (!groups.join(':').startsWith('0:0:0:0:0:ffff:')) return `${groups.slice(0, 4).join(':')}::/64`;
  return groups
    .slice(6)
    .flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255])
    .join('.');
}

/** Some proxies add the port. */
const withoutPort = (hop: string) =>
  hop.includes(':') ? hop.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2') : hop;

/** Whose allowance a request uses up. It is nobody's if it comes from this machine, and no proxy is trusted. */
export function findSender(peer: string, forwardedFor: string, trustProxy: boolean): string | undefined {
  if (!trustProxy) return /^(::1$|(::ffff:)?127\.)/.test(peer) ? undefined : (toNetwork(peer) ?? '');
  // The nearest proxy added the last one. The sender may have written all that precede it.
  const hop = forwardedFor.slice(forwardedFor.lastIndexOf(',') + 1).trim();
  return toNetwork(withoutPort(hop)) ?? toNetwork(peer) ?? '';
}
