import { serve } from '@mullion/cli';
import { promote } from '@mullion/cli/internal';
import { expect } from '../support/index.ts';
import { test } from './test.ts';
import { withTab } from './write-dist.ts';

test('a 25 % canary reaches about a quarter of 400 visitors, and each stays on its side', async ({
  calculator: site,
  dist,
  page,
}) => {
  await site.publish(dist.module('a', '1', withTab('a', 'Release 1')));
  const canary = dist.module('a', '2', withTab('a', 'Release 2'));
  const server = await serve(site.address, { port: 0 });
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  const firstScript = /<script[^>]*>([^]*?)<\/script>/.exec((await site.text('index.html'))!)![1]!;

  /** Runs the page's own first script, which chooses the release, once for each visitor's storage. */
  async function visit(storages: Record<string, string>[]) {
    await page.goto(`${server.url}blank`);
    return page.evaluate(
      async ({ firstScript, storages }) => {
        const manifest = await (await fetch('manifest.json')).text();
        const run = new Function('fetch', firstScript);
        // Seeded, so that every run has the same visitors.
        let seed = storages.filter((storage) => Object.keys(storage).length > 0).length + 1;
        Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
        const visits = [];
        for (const storage of storages) {
          localStorage.clear();
          Object.assign(localStorage, storage);
          const { href } = await new Promise<HTMLLinkElement>((resolve) => {
            document.head.append = (link) => resolve(link as HTMLLinkElement);
            run(async (url: string) => Object.defineProperty(new Response(manifest), 'url', { value: url }));
          });
          visits.push({
            version: href.split('/').at(-2),
            storage: { ...localStorage } as Record<string, string>,
          });
        }
        return visits;
      },
      { firstScript, storages },
    );
  }

  await site.publish(canary, { canary: 25 });
  const first = await visit(Array.from({ length: 400 }, () => ({})));
  const reached = first.filter(({ version }) => version === '2');
  expect(reached.length).toBeGreaterThan(75);
  expect(reached.length).toBeLessThan(125);
  expect(await visit(first.map(({ storage }) => storage))).toEqual(first);

  // The whole page runs what its first script chose.
  for (const { version, storage } of [reached[0]!, first.find(({ version }) => version === '1')!]) {
    await page.evaluate((storage) => void Object.assign(localStorage, storage), storage);
    await page.goto(server.url);
    await expect(page.getByText(`Release ${version}`)).toBeVisible();
  }

  await site.publish(canary, { canary: 50 });
  expect(await visit(reached.map(({ storage }) => storage))).toEqual(reached);
  await page.close();
  await server.close();
});

test('a team sees its canary, or the live release, whichever side its browser is on', async ({
  calculator: site,
  dist,
  page,
  context,
}) => {
  await site.publish(dist.module('a', '1', withTab('a', 'Release 1')));
  const canary = dist.module('a', '2', withTab('a', 'Release 2'));
  expect((await site.publish(canary, { canary: 0 })).message).toContain('?mullion-canary=a');
  const server = await serve(site.address, { port: 0 });
  async function expectRuns(tab, query, version) {
    await tab.goto(server.url + query);
    await expect(tab.getByText(`Release ${version}`)).toBeVisible();
  }
  await expectRuns(page, '?mullion-canary=other,a', 2);
  await expectRuns(page, '', 2);
  const other = await context.newPage();
  await expectRuns(other, '', 1);
  await other.close();
  await expectRuns(page, '?mullion-canary=modules/a/2/remote-entry.js', 1);

  await site.publish(canary, { canary: 100 });
  await expectRuns(page, '?mullion-canary=-a', 1);
  await expectRuns(page, '?mullion-canary=', 2);
  await page.close();
  await server.close();
});

test('HLT-12 each canary has a seed of its own, which lasts as long as the canary', async ({
  site,
  dist,
}) => {
  const [one, two, three] = ['1', '2', '3'].map((version) => dist.module('a', version));
  async function publishForSeed(build: string, canary: number) {
    await site.publish(build, { canary });
    return JSON.parse((await site.text('manifest.json'))!).modules[0].canary.seed;
  }
  await site.publish(one!);
  const seed = await publishForSeed(two!, 5);
  expect(seed).toEqual(expect.any(String));
  expect(await publishForSeed(two!, 25)).toBe(seed);
  expect(await publishForSeed(three!, 5)).not.toBe(seed);
  await site.edit(({ modules }) => Object.assign(modules[0]!.canary!, { seed: undefined }));
  expect(await publishForSeed(three!, 25)).toBeUndefined();
  expect(await publishForSeed(two!, 5)).toBe(seed);

  await promote(site.storage, 'a');
  expect(await site.text('manifest.json')).not.toContain('seed');
  await publishForSeed(three!, 5);
  await site.publish(three!);
  expect(await site.text('manifest.json')).not.toContain('seed');
});
