import { build } from '@mullion/cli';
import { openStorage, publish } from '@mullion/cli/internal';
import { join } from 'node:path';
import { defineBenchmark } from '../define-benchmark.ts';
import { copyMath } from '../measure/copy-math.ts';
import { createVisitor } from '../measure/create-visitor.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { kilobytes } from '../report/figures.ts';

export const benchmark = defineBenchmark({
  description: 'The bytes that a returning visitor fetches after a release of math',
  run: ({ browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const site = await sites.mullion();
      const math = copyMath(join(tempDir, 'math'));
      const change = math.edit();
      const { out } = await build({ folder: math.folder, version: '99.0.0' });

      const mullion = await withPage(browser, async (page) => {
        const visit = await createVisitor(page);
        await visit(site.url);
        // An open page would upgrade itself, and so have the release in its cache.
        await page.goto('about:blank');
        await publish(await openStorage(site.dir), out, { verify: false });
        const after = await visit(site.url);
        await page.locator(change).first().waitFor();
        return after;
      });
      // Any change renames the monolith's one script, and so changes its page: all of it is fetched again.
      const { url } = await sites.peer('monolith');
      const monolith = await withPage(browser, async (page) => (await createVisitor(page))(url));
      const percent = (100 * mullion.bytes) / monolith.bytes;

      await report({
        targets: [
          {
            measure: 'Bytes after a release of `math`',
            target: 'at most 15 % of `monolith`',
            figure: `${percent.toFixed(1)} %`,
            isMet: percent <= 15,
          },
        ],
        table: [
          ['Build', 'Transferred', 'Requests'],
          ...Object.entries({ mullion, monolith }).map(([name, { bytes, requests }]) => [
            name,
            kilobytes(bytes),
            requests,
          ]),
        ],
      });
      return { mullion: mullion.bytes, monolith: monolith.bytes };
    }),
});
