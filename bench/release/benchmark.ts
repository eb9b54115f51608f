import { build } from '@mullion/cli';
import { openStorage, publish } from '@mullion/cli/internal';
import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { readApplication } from '../../scripts/sites/read-application.js';
import { defineBenchmark } from '../define-benchmark.ts';
import { copyMath } from '../measure/copy-math.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { untilStored } from '../../e2e/support/until-stored.ts';
import { withNetwork, type Network, type Served } from '../network/with-network.ts';
import { buildVendorMonolith } from '../peers/build-peer.ts';
import { kilobytes } from '../report/figures.ts';

interface Story {
  readonly site: Served;
  readonly hasWorker?: boolean;
  release(): Promise<unknown>;
  /** Waits until the second visit runs the release. */
  arrive(page: Page): Promise<unknown>;
}

/** What the server sends from the start of a second visit, until the browser has all that it will ask for. */
const countBytes = (network: Network, { site, hasWorker, release, arrive }: Story) =>
  network.withPage(
    async (page) => {
      const visit = await createVisitor(page);
      await visit(site.url);
      if (hasWorker) await untilStored(page);
      await page.waitForLoadState('networkidle');
      // An open page would upgrade itself, and so have the release in its cache.
      await page.goto('about:blank');
      await release();
      site.traffic.length = 0;
      await visit(site.url);
      await arrive(page);
      await page.waitForLoadState('networkidle');
      return {
        bytes: site.traffic.reduce((sum, { bytes }) => sum + bytes, 0),
        requests: site.traffic.length,
      };
    },
    { serviceWorkers: hasWorker ? 'allow' : 'block' },
  );

export const benchmark = defineBenchmark({
  description: 'The bytes that a returning visitor fetches after a release of math, or of the shell',
  run: (context) =>
    withNetwork(context, async (network) => {
      const inTemp = (name: string) => join(context.tempDir, name);
      const math = copyMath(inTemp('math'));
      await buildVendorMonolith(inTemp('monolith'), math.folder);
      const change = math.edit();
      const showsChange = (page: Page) => page.locator(change).first().waitFor();
      const monolith = await countBytes(network, {
        site: await network.serve(inTemp('monolith')),
        release: () => buildVendorMonolith(inTemp('monolith'), math.folder),
        arrive: showsChange,
      });

      async function releaseTwice(folder: string, arrive: Story['arrive']) {
        const { out } = await build({ folder, version: '99.0.0', out: inTemp('release') });
        async function count(hasWorker: boolean) {
          const site = await network.site();
          const release = async () => publish(await openStorage(site.dir), out, { verify: false });
          return countBytes(network, {
            site,
            hasWorker,
            release,
            arrive: hasWorker ? arrive : async () => {},
          });
        }
        return [await count(true), await count(false)] as const;
      }
      const [mullion, withoutWorker] = await releaseTwice(math.folder, async (page) => {
        await showsChange(page);
        await untilStored(page, 'mullion:math');
      });
      const [shell, shellWithoutWorker] = await releaseTwice(
        readApplication('calculator').shell,
        async (page) => {
          await page.getByRole('button', { name: 'Reload' }).click();
          await page.locator('script[src*="99.0.0"]').waitFor({ state: 'attached' });
          await untilStored(page);
        },
      );
      const ratio = mullion.bytes / monolith.bytes;

      const rows = Object.entries({
        '`math`': mullion,
        '`math`, with no worker': withoutWorker,
        'the shell': shell,
        'the shell, with no worker': shellWithoutWorker,
        'any part of a monolith with a vendor chunk': monolith,
      });
      await network.report({
        targets: [
          {
            measure: 'Bytes after a release of `math`',
            target: 'fewer than a monolith with a vendor chunk',
            figure: `${ratio.toFixed(2)} of its bytes`,
            isMet: ratio < 1,
          },
        ],
        table: [
          ['Release of', 'Transferred', 'Requests'],
          ...rows.map(([name, { bytes, requests }]) => [name, kilobytes(bytes), requests]),
        ],
      });
      return { mullion: mullion.bytes, monolith: monolith.bytes, shell: shell.bytes };
    }),
});
