import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Health } from '../../packages/cli/src/health/health.ts';
import type { Site } from '../support/create-site.ts';
import { mullionBin } from '../support/run-mullion.ts';

/** Runs `mullion monitor` on loopback, with its counts in the file `data`, and names it in the site's settings. */
export async function startMonitor(site: Site, data: string) {
  const args = ['monitor', '--site', site.dir, '--data', data, '--port', '0', '--admin-port', '0', '--json'];
  // By default it would stop counting at a module's hundredth release in an hour.
  args.push('--address-limit', '100000');
  const child = spawn(process.execPath, [mullionBin, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit');
  const [line] = (await Promise.race([once(child.stdout, 'data'), ended])) as unknown[];
  if (!Buffer.isBuffer(line)) throw new Error('The monitor ended as it started.');
  const { intake, admin } = JSON.parse(line.toString()) as { intake: string; admin: string };
  site.editManifest((manifest) =>
    Object.assign(manifest, { settings: { ...manifest.settings, monitor: intake } }),
  );

  return {
    /** Of each module's last ten releases, those that the page has told it of, and those of them that failed. */
    async readReports() {
      const { releases } = (await (await fetch(`${admin}health.json`)).json()) as Health;
      const list = (count: 'browsers' | 'failed') =>
        releases.filter((release) => release[count] > 0).map(({ name, version }) => `${name} ${version}`);
      return { heard: list('browsers'), failed: list('failed') };
    },
    async stop() {
      child.kill();
      await ended;
    },
  };
}
export type Monitor = Awaited<ReturnType<typeof startMonitor>>;
