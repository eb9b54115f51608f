import { join } from 'node:path';
import { compile } from '../../packages/cli/dist/build/compile.js';
import { readApplication } from '../../scripts/sites/read-application.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { summarise } from '../measure/summarise.ts';
import { createPeerConfig } from '../peers/create-peer-config.js';
import { writePage } from '../peers/write-page.ts';
import { timeCells } from '../report/figures.ts';

export const benchmark = defineBenchmark({
  description: 'One publish to 10 subscribers, against bare mitt',
  flags: { runs: { description: 'batches of each', default: 21 } },
  run: ({ flags, browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const entry = join(import.meta.dirname, 'page.ts');
      const { files } = await compile(createPeerConfig(readApplication('calculator').shell, { entry }));
      for (const [name, bytes] of files) writeWhole(join(tempDir, name), bytes);
      writePage(tempDir, { body: '<script src="main.js"></script>' });
      const { url } = await sites.folder(tempDir);

      const samples = await withPage(browser, async (page) => {
        await page.goto(url);
        return interleave(['mullion', 'mitt'], flags.runs, (name) =>
          page.evaluate<number>(`timePublish('${name}')`),
        );
      });
      const [mullion, mitt] = [summarise(samples.mullion), summarise(samples.mitt)];
      const ratio = mullion.median / mitt.median;

      await report({
        targets: [
          {
            measure: 'One publish to 10 subscribers',
            target: 'at most 3 times bare mitt',
            figure: `${ratio.toFixed(1)} times`,
            isMet: ratio <= 3,
          },
        ],
        table: [
          ['Bus', 'Median', 'Range'],
          ['mullion', ...timeCells(mullion, 'ns')],
          ['mitt', ...timeCells(mitt, 'ns')],
        ],
      });
      return { mullion, mitt };
    }),
});
