import type { Page } from '@playwright/test';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { summariseBy } from '../measure/summarise.ts';
import { whole, type Target } from '../report/figures.ts';
import { createScenarios, type Scenario } from './create-scenarios.ts';

const mostGrowth = 12;

async function load(page: Page, url: string, counted: Scenario['counted'], size: number) {
  await page.goto(url);
  const outcome = await page.evaluate<Record<'time' | typeof counted, number>>('finished');
  if (outcome[counted] !== size)
    throw new Error(`It has ${outcome[counted]} views, and should have ${size}.`);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return { time: outcome.time, heap: (await session.send('Runtime.getHeapUsage')).usedSize };
}

export const benchmark = defineBenchmark({
  description: 'Time and heap with ten times the modules, views or catalog entries',
  flags: { runs: { description: 'loads of each', default: 7 } },
  run: ({ flags, browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const { shell, scenarios } = await createScenarios();
      const results: Record<string, object> = {};
      const targets: Target[] = [];
      const rows: string[][] = [];

      for (const [name, { label, size, counted, fill }] of Object.entries(scenarios)) {
        const sizes = { empty: 0, small: size, large: size * 10 };
        const steps = ['empty', 'small', 'large'] as const;
        const urls = { empty: '', small: '', large: '' };
        for (const step of steps) {
          const site = await sites.mullion({ shell });
          if (step !== 'empty') await fill(site, sizes[step]);
          urls[step] = site.url;
        }
        const samples = await interleave(steps, flags.runs, (step) =>
          withPage(browser, (page) => load(page, urls[step], counted, sizes[step])),
        );

        const grow = (key: 'time' | 'heap', show: (value: number) => string) => {
          const [empty = 0, small = 0, large = 0] = steps.map(
            (step) => summariseBy(samples[step], key).median,
          );
          // Noise can make the small site as quick as the empty one, and then no ratio can be given.
          const net = small > empty ? ((large - empty) / (small - empty)).toFixed(1) : '–';
          const growth = large / small;
          rows.push([`${label}: ${key}`, ...[empty, small, large].map(show), growth.toFixed(1), net]);
          return { empty, small, large, growth };
        };
        const time = grow('time', (value) => `${whole(value)} ms`);
        const heap = grow('heap', (value) => `${(value / 1e6).toFixed(1)} MB`);
        results[name] = { time, heap };
        targets.push({
          measure: `${whole(sizes.small)} → ${whole(sizes.large)} ${label}`,
          target: `time and heap at most ${mostGrowth}-fold`,
          figure: `time ${time.growth.toFixed(1)}-fold, heap ${heap.growth.toFixed(1)}-fold`,
          isMet: Math.max(time.growth, heap.growth) <= mostGrowth,
        });
      }

      await report({ targets, table: [['', 'Empty', 'Small', 'Large', 'Growth', 'Net growth'], ...rows] });
      return results;
    }),
});
