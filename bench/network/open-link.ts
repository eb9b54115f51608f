// A real link: TCP between two network namespaces of our own. `wirefilter` delays and paces its frames, as not every kernel has netem.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createSecureServer } from 'node:http2';
import type { AddressInfo, Server } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describeMissing } from '../../scripts/checks/programs.js';

export const roundTrip = 150;
export const bytesPerSecond = 1_600_000 / 8;
const [farAddress, nearAddress] = ['10.77.0.1', '10.77.0.2'];

/** A socket belongs to the namespace that made it, whichever process then holds it. */
const listenAndHandOver = `const server = require('net').createServer().listen(0, '${farAddress}', () => process.send('', server, () => process.exit()));`;

/** Throws, saying why, where there can be no such link. */
export async function openLink(parent: string) {
  const folder = mkdtempSync(join(parent, 'link-'));
  const missing = describeMissing('link');
  if (missing) throw new Error(missing);
  const [near, far] = [`mullion-near-${process.pid}`, `mullion-far-${process.pid}`];
  const [hub, keyFile, certFile] = [join(folder, 'hub'), join(folder, 'key'), join(folder, 'cert')];
  const undo: (() => unknown)[] = [];
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { stdio: 'pipe' });
  const ip = (space: string, line: string) => run('ip', '-n', space, ...line.split(' '));
  const inFar = (...args: string[]) => ['netns', 'exec', far, ...args];

  function start(...args: string[]): ChildProcess {
    const child = spawn('ip', inFar(...args), { stdio: ['pipe', 'ignore', 'ignore'] });
    undo.push(() => child.kill());
    return child;
  }

  async function until(what: string, isMet: () => unknown) {
    for (let tries = 0; !isMet(); tries++) {
      if (tries === 100) throw new Error(`${what} did not start`);
      await setTimeout(50);
    }
  }

  const interrupt = () => process.exit(130);
  function close() {
    process.off('exit', close).off('SIGINT', interrupt);
    for (const step of undo.splice(0).reverse()) step();
  }
  process.on('exit', close).on('SIGINT', interrupt);

  try {
    for (const space of [near, far]) {
      run('ip', 'netns', 'add', space);
      undo.push(() => run('ip', 'netns', 'del', space));
      ip(space, 'link set lo up');
    }
    for (const tap of ['A', 'B']) ip(far, `tuntap add dev ${tap} mode tap`);
    start('vde_switch', '--hub', '--tap', 'A', '--sock', hub);
    await until('vde_switch', () => existsSync(join(hub, 'ctl')));
    ip(far, 'link set B up');
    // Without -N, frames keep their order across both directions, and a request waits behind the answers on their way.
    const pace = ['-d', String(roundTrip / 2), '-b', String(bytesPerSecond), '-N'];
    start('wirefilter', '-v', `${hub}:tap://B`, ...pace);
    await until('wirefilter', () => String(ip(far, 'link show B')).includes('LOWER_UP'));
    ip(far, `link set B netns ${near}`);
    for (const [space, tap, address] of [
      [far, 'A', farAddress],
      [near, 'B', nearAddress],
    ] as const) {
      ip(space, `addr add ${address}/24 dev ${tap}`);
      // An address that came late would make the browser drop its requests, as if the network had changed.
      ip(space, `link set ${tap} addrgenmode none`);
      ip(space, `link set ${tap} up`);
      await until('The link', () => !String(ip(space, `link show ${tap}`)).includes('state DOWN'));
    }
    // Each visit begins with slow start, as a stranger's does.
    run('ip', ...inFar('sh', '-c', 'echo 1 > /proc/sys/net/ipv4/tcp_no_metrics_save'));
    const subject = ['-subj', '/CN=sites', '-addext', `subjectAltName=IP:${farAddress}`];
    run(
      'openssl',
      ...'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1'.split(' '),
      ...subject,
      '-keyout',
      keyFile,
      '-out',
      certFile,
    );
  } catch (error) {
    close();
    throw error;
  }
  const tls = { key: readFileSync(keyFile), cert: readFileSync(certFile) };
  const publicKey = new X509Certificate(tls.cert).publicKey.export({ type: 'spki', format: 'der' });

  return {
    close,

    /** The options that launch this browser at the near end. */
    adapt({ executablePath = '', args = [] }: { executablePath?: string; args?: string[] }) {
      const script = join(folder, 'browser');
      const quoted = `'${executablePath.replaceAll("'", `'\\''`)}'`;
      writeFileSync(script, `#!/bin/sh\nexec ip netns exec ${near} ${quoted} "$@"\n`, { mode: 0o755 });
      const trust = `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`;
      return { executablePath: script, args: [...args, trust, '--no-proxy-server'] };
    },

    /** Serves over TLS and HTTP/2 at the far end, and gives the URL. */
    async serve(listener: RequestListener): Promise<string> {
      const child = spawn('ip', inFar(process.execPath, '-e', listenAndHandOver), {
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      const [, socket] = (await once(child, 'message')) as [unknown, Server];
      const server = createSecureServer(tls, listener as never);
      socket.on('connection', (connection) => {
        undo.push(() => connection.destroy());
        server.emit('connection', connection.setNoDelay());
      });
      undo.push(() => socket.close());
      return `https://${farAddress}:${(socket.address() as AddressInfo).port}/`;
    },
  };
}
